import { controlOf, controlOfHash } from './controls';

/** The game's codes for a controller's buttons, and for keys that have no letter. Some keys have two. */
const SPECIAL_KEYS: Record<number, string> = {
  4: '↑',
  5: '↓',
  6: '←',
  7: '→',
  30: 'A',
  31: 'B',
  32: 'X',
  33: 'Y',
  34: 'LB',
  35: 'LT',
  36: 'RB',
  37: 'RT',
  100: 'LMB',
  101: 'RMB',
  102: 'MMB',
  115: 'WHEEL',
  116: 'WHEEL',
  130: 'NUM -',
  131: 'NUM +',
  134: 'NUM *',
  135: 'NUM ENTER',
  194: 'UP',
  195: 'DOWN',
  196: 'LEFT',
  197: 'RIGHT',
  198: 'DEL',
  199: 'ESC',
  200: 'INS',
  201: 'END',
  210: 'DEL',
  211: 'INS',
  212: 'END',
  1000: 'SHIFT',
  1001: 'RSHIFT',
  1002: 'TAB',
  1003: 'ENTER',
  1004: 'BACKSPACE',
  1008: 'HOME',
  1009: 'PGUP',
  1010: 'PGDN',
  1012: 'CAPS',
  1013: 'CTRL',
  1014: 'RCTRL',
  1015: 'ALT',
  1016: 'RALT',
  1055: 'HOME',
  1056: 'PGUP',
  2000: 'SPACE',
};
const MOUSE_4 = 103;
const NUMPAD_0 = 136;
const F1 = 170;

function specialKey(code: number): string | undefined {
  if (code >= MOUSE_4 && code < MOUSE_4 + 8) return `M${code - MOUSE_4 + 4}`;
  if (code >= NUMPAD_0 && code < NUMPAD_0 + 10) return `NUM ${code - NUMPAD_0}`;
  return code >= F1 && code < F1 + 24 ? `F${code - F1 + 1}` : SPECIAL_KEYS[code];
}

function nameOf(button: string): string | undefined {
  return button.startsWith('t_') ? button.slice(2) : specialKey(Number(button.slice(2) || Number.NaN));
}

function boundTo(control: number, fallback?: string): string | undefined {
  const buttons = GetControlInstructionalButton(0, control, true);
  if (typeof buttons !== 'string') return fallback;
  // An axis has a key for each way: `t_D%t_A`.
  return (
    buttons
      .split(/%(?=._)/)
      .map(nameOf)
      .filter(Boolean)
      .join(' / ') || undefined
  );
}

/** Gives a function that names the key which this player has bound to a command. */
export function createKeyReader(): (command: string, defaultKey: string) => string | undefined {
  const controls = new Map<string, number>();
  return (command, defaultKey) => {
    const control = controls.get(command) ?? controlOfHash(GetHashKey(command));
    controls.set(command, control);
    return boundTo(control, defaultKey);
  };
}

export function keyOfInput(code: string): string | undefined {
  const control = controlOf(code);
  return control === undefined ? undefined : boundTo(control);
}

export function bindKey(
  command: string,
  label: string,
  defaultKey: string,
  pressed: () => void,
  button?: string,
): void {
  RegisterCommand(command, () => pressed(), false);
  // Letting go runs the twin command, which would go to chat if nothing took it.
  RegisterCommand(command.replace('+', '-'), () => undefined, false);
  RegisterKeyMapping(command, label, 'keyboard', defaultKey);
  // `~!` marks a command's second binding.
  if (button) RegisterKeyMapping(`~!${command}`, label, 'PAD_DIGITALBUTTON', button);
}
