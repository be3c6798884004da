import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { legibleAccent, luminance, parseColour } from '../../ui/model/accent';
import { formatBubble, formatClock, formatCounter, share } from '../../ui/model/format';
import { advanceTimer, startTimer } from '../../ui/model/timer';

describe('formats', () => {
  it('writes clocks', () => {
    expect([0, 59, 600, 3599, 3600, 31_536_000].map(formatClock).join(' ')).toBe(
      '00:00 00:59 10:00 59:59 1:00:00 8760:00:00',
    );
  });

  it('writes bubbles and counters without floating-point noise', () => {
    expect([30, -120, 1.5].map(formatBubble)).toEqual(['+30s', '-120s', '+1.5s']);
    expect(formatCounter({ current: 0.1 + 0.2, total: 4, style: 'value' })).toBe('0.3');
    expect(formatCounter({ current: -1, total: 4, style: 'fraction' })).toBe('-1/4');
  });

  it('keeps a bar between empty and full', () => {
    expect([share(1, 4), share(9, 4), share(-1, 4), share(0, 0), share(1, 0)]).toEqual([0.25, 1, 0, 0, 1]);
  });
});

describe('a timer', () => {
  it('shows every second once, and asks to be woken exactly for each', () => {
    const property = fc.property(fc.integer({ min: 1, max: 90_000 }), fc.nat(1e9), (ms, start) => {
      const timer = startTimer({ ms, running: true }, start);
      const seen: string[] = [];
      let end = start;
      for (let wait = 0; wait < Infinity; seen.push(timer.text)) {
        end += wait;
        wait = advanceTimer(timer, end);
      }
      expect(seen.reverse()).toEqual(
        Array.from({ length: Math.ceil(ms / 1000) + 1 }, (_, second) => formatClock(second)),
      );
      expect(end).toBe(start + ms);
    });
    fc.assert(property, { seed: 2 });
  });

  it('does not step back for a message that was slow, but does for added time', () => {
    const timer = startTimer({ ms: 60_000, running: true }, 0);
    expect(startTimer({ ms: 59_010, running: true }, 1005, timer).text).toBe('00:59');
    expect(startTimer({ ms: 59_500, running: true }, 1005, timer).text).toBe('01:00');
  });

  it('warns from 30 seconds, and more from 10', () => {
    const urgencies = [31, 30, 11, 10].map((seconds) => startTimer({ ms: seconds * 1000, running: false }, 0).urgency);
    expect(urgencies).toEqual(['calm', 'low', 'low', 'critical']);
  });
});

describe('an accent', () => {
  it('is left alone when it is light, and dropped when it is no colour', () => {
    expect(['#F5C542', 'red; x: y', '#fff', undefined].map(legibleAccent)).toEqual(['rgb(245, 197, 66)', '', '', '']);
  });

  it('always reaches 4.5:1 on the backing over white, with its strongest channel still the strongest', () => {
    const channel = fc.nat(255);
    const property = fc.property(fc.tuple(channel, channel, channel), (given) => {
      const drawn = parseColour(legibleAccent(`rgb(${given.join(', ')})`)) ?? [];
      expect((luminance(drawn) + 0.05) / (luminance([41, 43, 46]) + 0.05)).toBeGreaterThanOrEqual(4.5);
      expect(drawn[given.indexOf(Math.max(...given))]).toBe(Math.max(...drawn));
    });
    fc.assert(property, { seed: 3, numRuns: 500, examples: [[[0, 0, 0]], [[0, 0, 1]]] });
  });
});
