import type { Messages } from './en';

export const pl: Messages = {
  more: '+{count} więcej',
  optional: 'Opcjonalne',
  paused: 'Wstrzymano',
  collapse: 'Zwiń',
  expand: 'Rozwiń',
  currentJob: 'Bieżące zlecenie',
  toggleLabel: 'Zwiń lub rozwiń cele',
  hudHelp: 'Przesuń, przeskaluj lub wycisz listę celów',
  hudUsage: 'Użycie: /taskhud position <anchor> | scale <0.5-2> | sounds on|off | reset. Pozycje: {anchors}',
  hudSaved: 'Zapisano ustawienia listy celów.',
  hudReset: 'Przywrócono domyślne ustawienia listy celów.',
  demoTitle: 'Skok w porcie',
  demoDescription: 'Wejdź i wyjdź, zanim przyjdzie nocna zmiana.',
  demoStep1: 'Naciśnij [E], aby wyłączyć alarm',
  demoStep2: 'Załaduj skrzynie',
  demoStep3: 'Otwórz sejf',
  demoStep4: 'Ucieknij i zgub ~b~policję~s~',
  demoBonus: 'Zabierz księgę rachunkową',
};
