// One open spec: its text, which is the only state, and the form and the report that the server makes of it.
//
// Edits and calculations each have one request in flight at most, so answers arrive in order, and keystrokes that come
// meanwhile are merged. An edit waits for a calculation only for a moment, so the form stays quick while that is slow.

import { ask } from "../api.js";
import { language } from "../words.js";

const MOST_UNDONE = 200;
const HEAD_START = 120; // ms for which the form lets the report of a keystroke go first
const TYPED_IN = ["value", "words", "prose"];

const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));
const painted = () => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));

export class Session {
  form = undefined; // null if the text is not YAML
  report = null; // the last good one
  problems = [];
  typed = new Map(); // by control, what the user has entered and the form may not show yet
  past = [];
  future = [];
  isKept = true; // whether the browser has stored the unsaved work
  onChange = () => {};
  onRefused = () => {};

  #queue = [];
  #typing = null; // the field of the last edit, and the text before the user began to type in it
  #editing = null;
  #calculating = null;
  #calculated = null; // the text and the language that `report` or `problems` are about
  #isClosed = false;
  #stored = null; // the draft that this tab last read or wrote

  /** `route` is `spec/NAME`, `new/KIND` or `example/NAME`. A suffix tells apart the drafts of one spec. */
  static async open(route, drafts) {
    const [place, typedName, suffix] = route.split("/");
    const name = decoded(typedName);
    const isFile = place === "spec";
    const source = await (isFile ? ask("open", { name }) : ask("example", { name, values_only: place === "new" }));
    route = `${place}/${encodeURIComponent(name)}`;
    if (suffix || !isFile) route += `/${suffix || newSuffix()}`;
    const draft = drafts.get(route);
    if (source.problems && !draft) return source;
    const saved = { text: source.text ?? "", version: source.version ?? "" };
    return new Session({ route, drafts, name: isFile ? name : `${name}.yaml`, saved, draft });
  }

  constructor({ route, drafts, name, saved, draft }) {
    Object.assign(this, { route, drafts, name, saved, text: draft?.text ?? saved.text });
    this.#stored = draft;
    // The version that the work began from. If the file has another by now, saving is refused.
    this.version = this.isChanged || draft?.pending.length ? draft.version : saved.version;
    if (this.isChanged) this.past.push(saved.text);
    draft?.pending.forEach((change) => this.#push(change));
    this.#keepDraft();
  }

  get isChanged() {
    return this.text !== this.saved.text;
  }

  get hasPendingEdits() {
    return this.#queue.some((change) => change.edits);
  }

  /** Whether `report` and `problems` are about what the user sees in the form. */
  get isCurrent() {
    return !this.hasPendingEdits && this.#calculated?.text === this.text;
  }

  async settled() {
    while (this.#editing || this.#calculating) await (this.#editing ?? this.#calculating);
  }

  async editsDone() {
    while (this.#editing) await this.#editing;
  }

  close() {
    this.#isClosed = true;
    this.onChange = () => {};
  }

  /** Ask for the form and the report again, as when the language or a file that the spec names has changed. */
  refresh() {
    this.#calculated = this.#calculated && { ...this.#calculated, language: null };
    this.#push({});
    this.#calculate();
  }

  /** Set a field. Each keystroke edits the text as it was before the first, so retyping a value leaves its line in place. */
  type(field, value) {
    this.typed.set(field.id, value);
    const waiting = this.#queue.length > 1 && this.#queue.at(-1);
    if (waiting && waiting.field?.id === field.id) waiting.value = value;
    else this.#push({ field, value, edits: [] });
    this.#keepDraft();
    this.onChange();
  }

  /** Apply edits. Resolves when the form shows them, with the text that they led to. */
  async apply(edits) {
    const change = { edits };
    this.#push(change);
    this.#keepDraft();
    this.onChange();
    await this.editsDone();
    return change.text;
  }

  /** Replace the whole text. Changes under the same `typingIn` are undone together. */
  setText(text, typingIn = null) {
    if (!typingIn || this.#typing?.field.id !== typingIn) this.#recordPast();
    this.#replaceText(text);
    this.#typing = typingIn && { field: { id: typingIn } };
  }

  async travel(from, to) {
    await this.editsDone();
    if (!from.length) return;
    to.push(this.text);
    this.#replaceText(from.pop());
  }

  undo = () => this.travel(this.past, this.future);
  redo = () => this.travel(this.future, this.past);

  markSaved(name, text, version) {
    if (this.#ownsDraft) this.drafts.set(this.route, null);
    this.#stored = null;
    Object.assign(this, { name, version, saved: { text, version }, route: `spec/${encodeURIComponent(name)}` });
    this.#keepDraft();
    this.onChange();
  }

  #replaceText(text) {
    this.#queue = [];
    this.#typing = null;
    this.typed.clear();
    this.text = text;
    this.#keepDraft();
    this.#calculate();
    this.#push({});
    this.onChange();
  }

  #recordPast() {
    this.past = [...this.past.slice(-MOST_UNDONE), this.text];
    this.future = [];
  }

  /** Another tab has written to the storage, perhaps over this tab's draft. */
  async followStorage() {
    if (!this.#stored || workOf(this.drafts.get(this.route)) === workOf(this.#stored)) return;
    // A tab from before a restart gets no answer, and so leaves its work to the tab that has taken it up.
    await ask("folder");
    if (this.#isClosed) return;
    this.#keepDraft();
    this.onChange();
  }

  get #ownsDraft() {
    const present = this.drafts.get(this.route);
    return !present || workOf(present) === workOf(this.#stored);
  }

  /** Edits that the server has not answered are kept too: it may have been stopped. */
  #keepDraft() {
    const pending = this.#queue.filter((change) => change.edits);
    const isNeeded = this.isChanged || pending.length > 0;
    if (!this.#ownsDraft) {
      if (!isNeeded) return;
      // Another tab's work is at this address, so this tab's moves to a new one.
      this.route = [...this.route.split("/").slice(0, 2), newSuffix()].join("/");
    }
    const title = this.report?.title ?? this.#stored?.title;
    const draft = { name: this.name, text: this.text, version: this.version, title, pending };
    this.#stored = isNeeded ? structuredClone(draft) : null;
    this.isKept = this.drafts.set(this.route, this.#stored) || !isNeeded;
  }

  #push(change) {
    this.#queue.push(change);
    this.#editing ??= this.#edit();
  }

  async #edit() {
    while (this.#queue.length) {
      const [change] = this.#queue;
      const goesOn = change.field && this.#typing?.field.id === change.field.id;
      const typing = goesOn ? this.#typing : { field: change.field, text: this.text };
      const edits = change.field ? editsFor(typing.field, change.value) : (change.edits ?? []);
      const request = { name: this.name, text: typing.text, edits };
      if (edits.length && !this.#calculating) {
        this.#calculating = this.#calculateAhead(request);
        // Typing seldom changes the form, and the server is quicker with one thing at a time.
        if (TYPED_IN.includes(change.field?.control)) await Promise.race([this.#calculating.then(painted), pause(HEAD_START)]);
      }
      const answer = await ask("edit", request);
      if (this.#queue[0] !== change) continue; // the text was replaced meanwhile
      this.#queue.shift();
      if (answer.problems) this.#refuse(change, answer.problems);
      else this.#accept(change, answer, typing, goesOn);
      if (change.edits) this.#keepDraft();
      this.#calculate();
      this.onChange();
    }
    this.#editing = null;
  }

  #accept(change, answer, typing, goesOn) {
    change.text = answer.text;
    if (change.edits && answer.text !== this.text) {
      if (!goesOn) this.#recordPast();
      this.#typing = change.field ? typing : null;
      this.text = answer.text;
    }
    if (this.hasPendingEdits) return;
    this.form = answer.form;
    // The spec drops a trailing space, and the field that is being typed in must not.
    const kept = change.field ?? (change.edits ? null : this.#typing?.field);
    for (const id of this.typed.keys()) if (id !== kept?.id) this.typed.delete(id);
  }

  #refuse(change, problems) {
    if (!change.edits) {
      this.form = null;
      return;
    }
    // The form must never show a value that the report does not have.
    if (!this.hasPendingEdits) this.typed.clear();
    this.#push({});
    this.onRefused(problems);
  }

  #calculate() {
    const isDone = this.#calculated?.text === this.text && this.#calculated.language === language;
    if (this.#calculating || this.#isClosed || this.hasPendingEdits || isDone) return;
    const about = { text: this.text, language };
    this.#calculating = ask("report", { name: this.name, text: about.text }).then((answer) => this.#take(answer, about));
  }

  /** Calculate while the edit is still on its way, which saves the report a round trip. */
  async #calculateAhead(request) {
    const about = { language };
    const answer = await ask("report", request);
    this.#take("text" in answer ? answer : null, { ...about, text: answer.text }); // there is no text if the edit is refused
  }

  #take(answer, about) {
    this.#calculating = null;
    if (answer) {
      this.#calculated = about;
      this.problems = answer.problems ?? [];
      if (!answer.problems) this.report = answer;
      // A draft is listed under its report's title, which may come after the answer to the last edit.
      const hasOldTitle = this.#stored && this.#stored.title !== this.report?.title;
      if (hasOldTitle && !this.#isClosed && this.#ownsDraft) this.#keepDraft();
    }
    this.#calculate();
    this.onChange();
  }
}

function workOf(draft) {
  return draft ? JSON.stringify([draft.text, draft.pending]) : "";
}

function newSuffix() {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 5);
}

function editsFor(field, value) {
  const isEmpty = !value.trim() || (field.control === "flag" && value === field.default);
  if (isEmpty && field.clear.length) return field.clear;
  return [...field.prepare, ["set", field.path, field.control === "prose" ? value.trimEnd() : value.trim()]];
}

function decoded(name) {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
