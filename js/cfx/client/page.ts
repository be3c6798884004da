export function sendToPage(message: object): void {
  SendNuiMessage(JSON.stringify(message));
}

export function onPageCall(name: string, listener: () => void): void {
  RegisterNuiCallback(name, (_body: unknown, reply: (body: unknown) => void) => {
    // With no answer, or with two values, the page's request hangs.
    reply({});
    listener();
  });
}
