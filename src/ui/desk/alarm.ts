import { useEffect } from 'react';

const VOLUME = 0.08;
/** Each is told from the others by ear: a buzzer, a soft chime and a siren. */
const SOUNDS = {
  fault: { type: 'square', tonesHz: [880], toneS: 0.18 },
  call: { type: 'sine', tonesHz: [660, 880], toneS: 0.12 },
  emergency: { type: 'sawtooth', tonesHz: [988, 740, 988, 740], toneS: 0.2 },
} as const;
const PERIOD_MS = 1200;

type Sound = keyof typeof SOUNDS;

let audio: AudioContext | undefined;

export function ring(sound: Sound = 'call'): void {
  if (typeof AudioContext === 'undefined') return;
  audio ??= new AudioContext();
  // Browsers keep sound off until the user has touched the page.
  if (audio.state === 'suspended') void audio.resume();
  const { type, tonesHz, toneS } = SOUNDS[sound];
  for (const [index, frequency] of tonesHz.entries()) {
    const tone = new OscillatorNode(audio, { frequency, type });
    tone.connect(new GainNode(audio, { gain: VOLUME })).connect(audio.destination);
    tone.start(audio.currentTime + index * toneS);
    tone.stop(audio.currentTime + (index + 1) * toneS);
  }
}

export function useAlarm(sounding: boolean, sound: Sound): void {
  useEffect(() => {
    if (!sounding) return;
    ring(sound);
    const timer = setInterval(() => ring(sound), PERIOD_MS);
    return () => clearInterval(timer);
  }, [sounding, sound]);
}
