/** The game's codes for keys that have no letter. */
const SPECIAL_KEYS: Record<number, string> = {
  100: 'LMB',
  101: 'RMB',
  102: 'MMB',
  103: 'M4',
  104: 'M5',
  130: 'NUM -',
  131: 'NUM +',
  194: 'UP',
  195: 'DOWN',
  196: 'LEFT',
  197: 'RIGHT',
  198: 'DEL',
  200: 'INS',
  201: 'END',
  1000: 'SHIFT',
  1002: 'TAB',
  1003: 'ENTER',
  1004: 'BACKSPACE',
  1008: 'HOME',
  1009: 'PGUP',
  1010: 'PGDN',
  1012: 'CAPS',
  1013: 'CTRL',
  1015: 'ALT',
  2000: 'SPACE',
};
const NUMPAD_0 = 136;
const F1 = 170;

function specialKey(code: number): string | undefined {
  if (code >= NUMPAD_0 && code < NUMPAD_0 + 10) return `NUM ${code - NUMPAD_0}`;
  return code >= F1 && code < F1 + 24 ? `F${code - F1 + 1}` : SPECIAL_KEYS[code];
}

export function keyOf(command: string, defaultKey: string): string | undefined {
  // A mapped command is a control whose number is its hash with the top bit set.
  const button = GetControlInstructionalButton(0, GetHashKey(command) | 0x80000000, true);
  if (typeof button !== 'string') return defaultKey;
  return button.startsWith('t_') ? button.slice(2) : specialKey(Number(button.slice(2)));
}

export function bindKey(command: string, label: string, defaultKey: string, pressed: () => void): void {
  RegisterCommand(command, () => pressed(), false);
  // Letting go runs the twin command, which would go to chat if nothing took it.
  RegisterCommand(command.replace('+', '-'), () => undefined, false);
  RegisterKeyMapping(command, label, 'keyboard', defaultKey);
}
