import type { Options } from 'tsup';

/** Alpine's own entry names every feature, so none can be left out. This one has only what the page calls. */
const ALPINE = `
  import './directives/index';
  import { directive } from './directives';
  import { normalEvaluator, setEvaluator } from './evaluator';
  import { initTree } from './lifecycle';
  import { setReactivityEngine } from './reactivity';
  import { addScopeToNode } from './scope';
  setEvaluator(normalEvaluator);
  export default { addScopeToNode, directive, initTree, setReactivityEngine };`;

/** Without x-html, the page cannot write markup. */
const DIRECTIVES = ['bind', 'for', 'if', 'text'].map((name) => `import './x-${name}';`).join('');

/** The page never has Alpine watch the document, so only the lists of clean-ups are left. */
const MUTATION = `
  import { dequeueJob } from './scheduler';
  const unused = () => {};
  export { unused as onAttributesAdded, unused as onElAdded, unused as onElRemoved, unused as startObservingMutations };
  export const mutateDom = (change) => change();
  export const onAttributeRemoved = (el, _name, undo) => (el._x_undos ??= []).push(undo);
  export const cleanupAttributes = (el) => el._x_undos?.splice(0).forEach((undo) => undo());
  export const cleanupElement = (el) => el._x_effects?.forEach(dequeueJob);`;

/** The page has no form fields, which are most of what x-bind knows. */
const BIND = `
  import { setClasses } from './classes';
  import { setStyles } from './styles';
  export default function bind(el, name, value) {
    const set = name === 'class' ? setClasses : name === 'style' && setStyles;
    if (set) {
      (el._x_bound ??= {})[name]?.();
      el._x_bound[name] = set(el, value);
    } else if (value == null || value === false) el.removeAttribute(name);
    else if (el.getAttribute(name) !== String(value)) el.setAttribute(name, value);
  }`;

/** What takes the place of some of Alpine's source files. */
const REPLACED: Record<string, string> = {
  'index.js': ALPINE,
  'alpine.js': "export { default } from './index';",
  'directives/index.js': DIRECTIVES,
  'mutation.js': MUTATION,
  'utils/bind.js': BIND,
  'magics.js': 'export const injectMagics = (scope) => scope;',
  'clone.js': 'export const skipDuringClone = (handler) => handler;',
  'deferInit.js': 'export const queueAttributesForDeferredTree = () => false;',
  'binds.js': 'export const applyBindingsObject = () => {}, injectBindingProviders = () => {};',
};

/** Alpine from its source, less the features that the page does not use. */
export const leanAlpine: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'lean-alpine',
  setup(build): void {
    // Alpine's own fields on elements may be renamed, beside whatever an earlier plugin allows.
    const { initialOptions: options } = build;
    options.mangleProps = new RegExp(['^_x_', options.mangleProps?.source].filter(Boolean).join('|'));
    build.onLoad({ filter: /alpinejs.src.+\.js$/ }, ({ path }) => {
      const contents = REPLACED[path.replaceAll('\\', '/').replace(/.*alpinejs\/src\//, '')];
      return contents === undefined ? undefined : { contents };
    });
  },
};
