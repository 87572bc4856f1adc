/** Filters the list, and keeps the filters in the address so that a view can be shared. */
export const SCRIPT = String.raw`
const form = document.querySelector('form');
if (form) {
  const fields = [...form.querySelectorAll('input, select')];
  const buttons = [...document.querySelectorAll('[data-filter]')];
  const pages = [...document.querySelectorAll('.page')].map((page) => ({
    page,
    cards: [...page.querySelectorAll('article')].map((card) => ({
      card,
      facts: { ...card.dataset },
      text: card.textContent.toLowerCase(),
    })),
  }));
  const total = pages.reduce((sum, { cards }) => sum + cards.length, 0);
  const show = (element, isShown) => element.hidden === isShown && (element.hidden = !isShown);

  const apply = () => {
    const chosen = [...new FormData(form)].filter(([, value]) => value !== '');
    const exact = chosen.filter(([name]) => name !== 'text');
    const words = form.elements.text.value.toLowerCase().split(/\s+/);
    let shown = 0;
    for (const { page, cards } of pages) {
      const before = shown;
      for (const { card, facts, text } of cards) {
        const matches = exact.every(([name, value]) => facts[name] === value) && words.every((word) => text.includes(word));
        show(card, matches);
        if (matches) shown++;
      }
      show(page, shown > before);
    }
    for (const button of buttons)
      button.setAttribute('aria-pressed', form.elements[button.dataset.filter].value === button.value);
    form.querySelector('output').value = shown + ' of ' + total + ' shown';
    return new URLSearchParams(chosen);
  };
  const update = () => history.replaceState(null, '', location.href.split('#')[0] + '#' + apply());
  const fill = (query) => {
    const values = new URLSearchParams(query);
    for (const field of fields) {
      if (field.type === 'checkbox') field.checked = values.has(field.name);
      else field.value = values.get(field.name) ?? '';
      if (field.selectedIndex < 0) field.value = '';
    }
  };
  const restore = () => {
    fill(location.hash.slice(1));
    apply();
  };

  for (const button of buttons) {
    const field = form.elements[button.dataset.filter];
    // A page whose findings are all baselined has a score and nothing to list.
    button.disabled = ![...field.options].some(({ value }) => value === button.value);
    button.addEventListener('click', () => {
      field.value = field.value === button.value ? '' : button.value;
      update();
    });
  }
  form.addEventListener('input', update);
  form.addEventListener('submit', (event) => event.preventDefault());
  form.elements.clear.addEventListener('click', () => {
    fill('');
    update();
  });
  addEventListener('hashchange', restore);
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target === form.elements.text) return;
    event.preventDefault();
    form.elements.text.focus();
  });
  form.hidden = false;
  restore();
}
`;
