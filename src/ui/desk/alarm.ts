import { useEffect } from 'react';

const TONE_HZ = 880;
const TONE_S = 0.18;
const PERIOD_MS = 1200;
const VOLUME = 0.08;

let audio: AudioContext | undefined;

function beep(): void {
  audio ??= new AudioContext();
  // Browsers keep sound off until the user has touched the page.
  if (audio.state === 'suspended') void audio.resume();
  const tone = new OscillatorNode(audio, { frequency: TONE_HZ, type: 'square' });
  tone.connect(new GainNode(audio, { gain: VOLUME })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + TONE_S);
}

export function useAlarm(sounding: boolean): void {
  useEffect(() => {
    if (!sounding || typeof AudioContext === 'undefined') return;
    beep();
    const timer = setInterval(beep, PERIOD_MS);
    return () => clearInterval(timer);
  }, [sounding]);
}
