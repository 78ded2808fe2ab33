// Saving the spec, following changes that another program makes to it, and downloading its report.

import { ask } from "../api.js";
import { h } from "../dom.js";
import { showDialog, showNotice } from "../notices.js";
import { rich, say } from "../words.js";

export const FORMATS = { pdf: "PDF", docx: "Word", html: "HTML" };

export class FileActions {
  #isSaving = false;
  #isDownloading = false;

  constructor(session, folder) {
    Object.assign(this, { session, folder });
  }

  async save() {
    const { session } = this;
    if (!session.version) return this.#askForName(stem(session.name));
    const [problem] = await this.#write(session.name, session.version);
    if (problem?.code === "changed_outside") this.#askForName(`${stem(session.name)}-2`, { isConflict: true });
    else if (problem) this.#askForName(`${stem(session.name)}-2`, { problem });
  }

  /** Load the file again if it has changed and the user has no changes of their own. */
  async followDisk() {
    const { session } = this;
    const version = session.version;
    const file = version ? await ask("open", { name: session.name }) : {};
    const isUntouched = !session.isChanged && !session.hasPendingEdits && session.version === version && !this.#isSaving;
    const hasChanged = file.version && file.version !== version;
    if (hasChanged && isUntouched) return this.#load(file);
    if (hasChanged && file.text === session.text) session.markSaved(session.name, file.text, file.version);
    session.refresh();
  }

  async download(format) {
    if (this.#isDownloading) return;
    const { session } = this;
    this.#isDownloading = true;
    showNotice(say("preparing", { format: FORMATS[format] }), "busy");
    await session.settled();
    const hasErrors = session.problems.length > 0;
    const answer = hasErrors || (await ask("download", { name: session.name, text: session.text, format }));
    this.#isDownloading = false;
    if (hasErrors) return showNotice(say("fix_first"), "error");
    if (answer.problems) return showProblem(answer.problems[0]);
    const link = document.createElement("a");
    link.href = URL.createObjectURL(answer.file);
    link.download = `${stem(session.name)}.${format}`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    showNotice(`${say("downloaded", { name: link.download })} ${answer.notice}`, answer.notice ? "note" : "done");
  }

  /** Returns the problems, if any. */
  async #write(name, version) {
    if (this.#isSaving) return [];
    this.#isSaving = true;
    await this.session.editsDone();
    const { text } = this.session;
    const answer = await ask("save", { name, text, version });
    this.#isSaving = false;
    if (answer.problems) return answer.problems;
    this.session.markSaved(name, text, answer.version);
    showDialog(null);
    showNotice(answer.is_now_utf8 ? say("now_utf8") : null, "note");
    return [];
  }

  #load(file) {
    this.session.setText(file.text);
    this.session.markSaved(this.session.name, file.text, file.version);
    showNotice(say("reloaded"));
  }

  #askForName(name, { isConflict = false, problem = null } = {}) {
    const onsubmit = async (event) => {
      event.preventDefault();
      [problem] = await this.#write(/\.ya?ml$/i.test(name.trim()) ? name.trim() : `${name.trim()}.yaml`, "");
      if (problem) showDialog(view);
    };
    const loadFile = async () => {
      const file = await ask("open", { name: this.session.name });
      showDialog(null);
      if (file.problems) showProblem(file.problems[0]);
      else this.#load(file);
    };
    const view = () => h("form", { onsubmit },
      h("h2", { id: "dialog-title" }, say(isConflict ? "conflict_title" : "save_as")),
      isConflict && h("p", { key: "conflict" }, say("conflict")),
      h("label", { for: "file-name" }, say("file_name")),
      h("input", {
        id: "file-name", dir: "auto", value: name, required: true, autocomplete: "off", spellcheck: "false",
        "aria-invalid": String(Boolean(problem)), "aria-describedby": "file-name-error",
        oninput: (event) => (name = event.target.value),
      }),
      h("p", { key: "error", id: "file-name-error", class: "error sentence", role: "alert" },
        problem && rich(problem.in_form)),
      h("p", { key: "folder", class: "path" }, say("in_folder"), " ", h("bdi", { dir: "ltr" }, this.folder.path)),
      h("div", { class: "buttons" },
        h("button", { type: "button", onclick: () => showDialog(null) }, say("cancel")),
        isConflict && h("button", { key: "load", type: "button", onclick: loadFile }, say("load_theirs")),
        h("button", { class: "primary" }, say(isConflict ? "save_copy" : "save"))));
    showDialog(view);
    document.getElementById("file-name").select();
  }
}

export function showProblem(problem) {
  showNotice(h("span", { class: "sentence" }, rich(problem.in_form)), "error");
}

function stem(name) {
  return name.replace(/\.ya?ml$/i, "");
}
