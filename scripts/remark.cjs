// The entry of dist/remark. It is CommonJS so that a page can load it in the middle of synchronous work.
exports.remark = require('remark').remark;
exports.remarkGfm = require('remark-gfm').default;
