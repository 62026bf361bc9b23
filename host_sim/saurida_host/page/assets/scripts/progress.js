// How far a student is through a lesson. The question and its answer are the last step.
export class Progress {
  step = 0;
  done = 0; // keys of this step
  astray = false;
  followed = ""; // every key until the student left the steps, to come back by

  constructor(lesson) {
    this.lesson = lesson;
    this.steps = [...lesson.steps, lesson.question];
  }

  get current() {
    return this.steps[this.step];
  }

  // A step of measuring has no set keys: it lasts `until` the sample holds so many fish.
  // No step is done until the display shows the words that it quotes.
  note(key, total, lines) {
    const { current } = this;
    this.astray ||= !current;
    if (this.astray) return;
    const last = current.until ? total >= current.until : this.done + 1 === current.keys.length;
    const shown = lines.join(" ").split(" ");
    this.astray = current.until ? "ABD".includes(key) : key !== current.keys[this.done];
    this.astray ||= last && !current.quotes.every((word) => shown.includes(word));
    if (this.astray) return;
    this.followed += key;
    this.done++;
    if (last) {
      this.step++;
      this.done = 0;
    }
  }
}
