import Alpine from 'alpinejs';
import './styles/index.css';
import { createReactivity } from './model/reactivity';
import { registerDirectives } from './view/directives';
import { connect } from './view/host';
import { Journal } from './view/journal';
import { JournalInput } from './view/journal-input';
import { Mover } from './view/mover';
import { Screen } from './view/screen';
import { State } from './view/state';

const reactivity = createReactivity();
const state = reactivity.reactive(new State());
const root = document.querySelector('.hud') as HTMLElement;
const journal = new Journal(state, root);
const screen = new Screen(state, root, journal);

// The typings also ask for `raw`, which only the parts of Alpine that the build leaves out call.
Alpine.setReactivityEngine(reactivity as unknown as Parameters<typeof Alpine.setReactivityEngine>[0]);
registerDirectives(Alpine);
// Alpine.start() would also watch the document, which adds work to every tick of a clock.
Alpine.addScopeToNode(root, { state });
Alpine.initTree(root);

new Mover(state, screen, document.querySelector('[data-lane="free"]') as HTMLElement).listen();
new JournalInput(journal).listen();
addEventListener('resize', () => screen.remeasure());
document.fonts.addEventListener('loadingdone', () => screen.remeasure());
// Loaded now, so that the first list does not appear in another font.
for (const face of document.fonts) face.load().catch(reportError);

connect((message) => screen.receive(message));
