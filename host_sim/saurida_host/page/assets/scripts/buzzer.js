// The handheld's buzzer, for eyes that are on the fish: a buzz, a light and, if wanted, a note.
import { $ } from "page/dom.js";

const SIGNALS = {
  saved: { buzz: [40], hertz: 2700, seconds: 0.04 },
  ask: { buzz: [80, 60, 80], hertz: 1200, seconds: 0.2 },
  refused: { buzz: [400], hertz: 400, seconds: 0.4 },
};
let audio;

export function signal(sound = "") {
  document.body.dataset.sound = sound;
  if (!sound) return;
  const { buzz, hertz, seconds } = SIGNALS[sound];
  if (navigator.userActivation?.hasBeenActive !== false) navigator.vibrate?.(buzz);
  $("dots").animate({ filter: ["brightness(.7)", "none"] }, 200); // a repeated fish changes little else
  if (!$("sound").checked) return;
  if (navigator.audioSession) navigator.audioSession.type = "playback"; // or the silent switch mutes it
  audio ??= new AudioContext();
  audio.resume();
  const tone = new OscillatorNode(audio, { frequency: hertz });
  tone.connect(new GainNode(audio, { gain: 0.15 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + seconds);
}

export function rememberSound() {
  const cannotBuzz = !navigator.vibrate && matchMedia("(pointer: coarse)").matches; // as an iPhone
  try {
    $("sound").checked = JSON.parse(localStorage.getItem("saurida-sound")) ?? cannotBuzz;
    $("sound").onchange = () => localStorage.setItem("saurida-sound", $("sound").checked);
  } catch {
    // The browser stores nothing, and the banner says so.
  }
}
