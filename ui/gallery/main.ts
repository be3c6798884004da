import type { PageMessage } from '../../js/shared/page';
import { fromNow, type Scene } from './samples';
import { SCENES } from './scenes';

const FRAME_MS = 2000;
/** A lone frame is sent again too, before its timers run out. */
const REWIND_MS = 12_000;
/** The part of the screen that a close-up shows, in screen heights, measured from the top right. */
const CLOSE_UP = { width: 0.35, height: 0.5, top: 0.18 };
/** A close-up is as large as on a 1080p screen. A whole screen is as wide as two close-ups. */
const SHOWN_HEIGHT = 1080;

const height = Number(new URLSearchParams(location.search).get('height')) || SHOWN_HEIGHT;

function playScene({ frames }: Scene, frame: HTMLIFrameElement): void {
  let loop: ReturnType<typeof setInterval> | undefined;
  addEventListener('message', ({ source, data }) => {
    if (source !== frame.contentWindow || data?.taskui !== 'ready') return;
    let index = 0;
    const send = (): void =>
      frame.contentWindow?.postMessage(fromNow(frames[index++ % frames.length] as PageMessage, Date.now()), '*');
    send();
    clearInterval(loop);
    loop = setInterval(send, frames.length > 1 ? FRAME_MS : REWIND_MS);
  });
}

function screenOf(scene: Scene, backdrop: string): HTMLElement {
  const { monitors } = scene;
  const aspect = ((monitors ?? 1) * 16) / 9;
  const width = Math.round(height * aspect);
  const frame = Object.assign(document.createElement('iframe'), { width, height, title: scene.name, loading: 'lazy' });
  playScene(scene, frame);
  frame.src = '../ui/index.html';
  frame.style.backgroundImage = `url(${backdrop}.svg)`;

  const shown = monitors ? (SHOWN_HEIGHT * CLOSE_UP.width * 2) / aspect : SHOWN_HEIGHT;
  const crop = monitors ? { width: aspect, height: 1, top: 0 } : CLOSE_UP;
  frame.style.transform = `scale(${shown / height}) translateY(${-crop.top * height}px)`;
  const screen = Object.assign(document.createElement('div'), { className: 'screen' });
  Object.assign(screen.style, { width: `${crop.width * shown}px`, height: `${crop.height * shown}px` });
  screen.append(frame);
  return screen;
}

for (const scene of SCENES) {
  const figure = document.createElement('figure');
  const caption = Object.assign(document.createElement('figcaption'), { textContent: scene.name });
  figure.append(caption, screenOf(scene, 'day'), screenOf(scene, 'night'));
  document.querySelector('main')?.append(figure);
}
document.querySelector(`nav [href="?height=${height}"]`)?.setAttribute('aria-current', 'page');
