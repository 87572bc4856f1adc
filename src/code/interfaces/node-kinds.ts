import type { Grammar } from '../syntax.js';

export type ElementKind =
  | 'call'
  /** A decorator or attribute. It reads like a call. */
  | 'annotation'
  /** A key with its value, or a keyword argument. */
  | 'pair'
  | 'string'
  /** A list, map or struct literal. */
  | 'collection'
  /** An assignment, or a variable or constant with its value. */
  | 'binding'
  | 'destructuring'
  | 'function'
  | 'parameter'
  | 'type'
  | 'field'
  | 'variant'
  | 'import'
  | 'comment'
  | 'other';

/** The node types of each kind, separated by spaces. */
type NodeTypes = Partial<Record<ElementKind, string>>;

const JAVASCRIPT: NodeTypes = {
  call: 'call_expression new_expression',
  pair: 'pair shorthand_property_identifier',
  string: 'string template_string',
  collection: 'object array',
  binding: 'variable_declarator assignment_expression field_definition public_field_definition',
  destructuring: 'object_pattern',
  function: `function_declaration function_expression arrow_function method_definition
    generator_function generator_function_declaration`,
  type: 'class_declaration abstract_class_declaration class',
  variant: 'enum_assignment',
  import: 'import_statement',
};

export const NODE_TYPES: Record<Exclude<Grammar, 'bash'>, NodeTypes> = {
  javascript: JAVASCRIPT,
  typescript: JAVASCRIPT,
  tsx: JAVASCRIPT,
  python: {
    call: 'call',
    annotation: 'decorator',
    pair: 'pair keyword_argument',
    string: 'string',
    collection: 'dictionary list tuple set',
    binding: 'assignment',
    function: 'function_definition lambda',
    parameter: 'default_parameter typed_default_parameter typed_parameter',
    type: 'class_definition',
  },
  go: {
    call: 'call_expression',
    pair: 'keyed_element',
    string: 'interpreted_string_literal raw_string_literal',
    collection: 'literal_value',
    binding: 'var_spec const_spec short_var_declaration assignment_statement',
    function: 'function_declaration method_declaration func_literal',
    type: 'type_spec',
    field: 'field_declaration',
    import: 'import_declaration',
  },
  rust: {
    call: 'call_expression macro_invocation',
    annotation: 'attribute',
    pair: 'field_initializer shorthand_field_initializer',
    string: 'string_literal raw_string_literal char_literal',
    collection: 'field_initializer_list array_expression',
    binding: 'let_declaration const_item static_item',
    function: 'function_item closure_expression',
    type: 'struct_item enum_item impl_item',
    field: 'field_declaration',
    variant: 'enum_variant',
    comment: 'line_comment block_comment',
  },
  java: {
    call: 'method_invocation object_creation_expression',
    annotation: 'annotation marker_annotation',
    pair: 'element_value_pair',
    string: 'string_literal',
    collection: 'array_initializer element_value_array_initializer',
    binding: 'variable_declarator assignment_expression',
    function: 'method_declaration constructor_declaration lambda_expression',
    parameter: 'formal_parameter',
    type: 'class_declaration interface_declaration record_declaration enum_declaration',
    field: 'field_declaration',
    variant: 'enum_constant',
    comment: 'line_comment block_comment',
  },
  'c-sharp': {
    call: 'invocation_expression object_creation_expression',
    annotation: 'attribute',
    pair: 'argument attribute_argument',
    string: 'string_literal verbatim_string_literal raw_string_literal character_literal',
    collection: 'initializer_expression collection_expression',
    binding: 'variable_declarator assignment_expression',
    function: 'method_declaration constructor_declaration lambda_expression local_function_statement',
    parameter: 'parameter',
    type: 'class_declaration interface_declaration record_declaration struct_declaration',
    field: 'field_declaration property_declaration',
  },
  ruby: {
    call: 'call',
    pair: 'pair',
    string: 'string simple_symbol heredoc_body',
    collection: 'hash array',
    binding: 'assignment operator_assignment',
    function: 'method singleton_method block do_block',
    type: 'class module',
  },
  php: {
    call: 'function_call_expression member_call_expression scoped_call_expression object_creation_expression',
    annotation: 'attribute',
    pair: 'array_element_initializer argument',
    string: 'string encapsed_string',
    collection: 'array_creation_expression',
    binding: 'assignment_expression const_element property_element',
    function: 'function_definition method_declaration anonymous_function arrow_function',
    type: 'class_declaration trait_declaration',
    variant: 'enum_case',
    import: 'require_expression require_once_expression include_expression include_once_expression',
  },
  cpp: {
    call: 'call_expression',
    pair: 'initializer_pair',
    string: 'string_literal char_literal',
    collection: 'initializer_list',
    binding: 'init_declarator assignment_expression',
    function: 'function_definition lambda_expression',
    import: 'preproc_include',
  },
};

/** Nodes that add nothing to the expression they hold, and whether that is their first or last child. */
export const WRAPPERS = new Map<string, 'firstNamedChild' | 'lastNamedChild'>([
  ['argument', 'lastNamedChild'],
  ['array_creation_expression', 'lastNamedChild'],
  ['array_element_initializer', 'lastNamedChild'],
  ['as_expression', 'firstNamedChild'],
  ['attribute_argument', 'lastNamedChild'],
  ['composite_literal', 'lastNamedChild'],
  ['expression_list', 'firstNamedChild'],
  ['implicit_array_creation_expression', 'lastNamedChild'],
  ['literal_element', 'firstNamedChild'],
  ['parenthesized_expression', 'firstNamedChild'],
  ['reference_expression', 'lastNamedChild'],
  ['satisfies_expression', 'firstNamedChild'],
  ['struct_expression', 'lastNamedChild'],
]);
