import Alpine from 'alpinejs';
import './styles/index.css';
import { registerDirectives } from './view/directives';
import { connect } from './view/host';
import { Mover } from './view/mover';
import { Screen } from './view/screen';
import { State } from './view/state';

const state = Alpine.reactive(new State());
const screen = new Screen(state, document.querySelector('.hud') as HTMLElement);

registerDirectives(Alpine);
Alpine.data('page', () => ({ state }));
Alpine.start();
// Templates set up their own content. Watching the document as well would add work to every tick of a clock.
Alpine.stopObservingMutations();

new Mover(state, screen, document.querySelector('[data-lane="free"]') as HTMLElement).listen();
addEventListener('resize', () => screen.remeasure());
document.fonts.addEventListener('loadingdone', () => screen.remeasure());
// Loaded now, so that the first list does not appear in another font.
for (const face of document.fonts) face.load().catch(reportError);

connect((message) => screen.receive(message));
