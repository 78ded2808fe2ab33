// The editor's page: the bar, the form and the YAML on one side, and the verdict and the report on the other.

import { h, icon, iconButton, patch } from "../dom.js";
import { showNotice } from "../notices.js";
import { language, languageButton, say } from "../words.js";
import { FileActions, FORMATS, showProblem } from "./file_actions.js";
import { FormView } from "./form.js";
import { outcome } from "./outcome.js";
import { ReportFrame } from "./report_frame.js";
import { YamlView } from "./yaml.js";

const NARROW = matchMedia("(max-width: 899px)"); // as in editor.css
const QUICK = 350; // ms within which a new report replaces the old one without any dimming, which would flicker
const HALF_TYPED = 500; // ms for which an error waits, since `50 h` is wrong on the way to `50 hp`

export class Editor {
  tab = "form";
  problems = []; // those that are shown
  isBehind = true; // the report has been out of date for longer than a moment
  #route = null; // the last that was put in the address bar
  #formView;
  #timer;
  #behindTimer = null;
  #listening = new AbortController();

  constructor(root, folder, session) {
    Object.assign(this, { root, session });
    this.files = new FileActions(session, folder);
    this.form = new FormView(this);
    this.yaml = new YamlView(this);
    session.onChange = () => this.#follow();
    session.onRefused = (problems) => showProblem(problems[0]);
    this.draw();
    this.frame = new ReportFrame(root.querySelector("iframe"));
    root.querySelector("h1").focus();
    if (session.isChanged && session.version) showNotice(say("restored"));
    session.refresh();

    const options = { signal: this.#listening.signal };
    addEventListener("keydown", (event) => this.#onKey(event), options);
    addEventListener("beforeunload", (event) => !session.isKept && event.preventDefault(), options);
    addEventListener("storage", () => session.followStorage(), options);
    addEventListener("focusin", (event) => this.form.noteFocus(event.target), options);
    NARROW.addEventListener("change", () => this.showTab(this.tab === "report" ? "form" : this.tab), options);
    // Coming back from another program, where the spec or one of its tables may have been changed.
    let isAway = false;
    addEventListener("blur", () => setTimeout(() => (isAway = !document.hasFocus())), options);
    addEventListener("focus", () => {
      if (isAway) this.files.followDisk();
      isAway = false;
    }, options);
  }

  async close() {
    this.#listening.abort();
    await this.session.editsDone();
    [this.#timer, this.#behindTimer].forEach(clearTimeout);
    this.session.close();
  }

  showTab(tab) {
    this.tab = tab;
    this.draw();
  }

  /** Go to an error: to its field if the form has one, and else to its line. */
  goTo(problem) {
    if (this.tab !== "yaml" && this.form.nodeOf(problem)) {
      this.showTab("form");
      this.form.focusOn(problem);
    } else {
      this.showLine(problem.line);
    }
  }

  showLine(line) {
    this.showTab("yaml");
    this.yaml.goTo(line);
  }

  #follow() {
    const { session } = this;
    const show = () => {
      this.problems = session.problems;
      this.draw();
    };
    clearTimeout(this.#timer);
    if (session.isCurrent && session.problems.length && (session.typed.size || this.tab === "yaml")) {
      this.#timer = setTimeout(show, HALF_TYPED);
    } else if (session.isCurrent) {
      this.problems = session.problems;
    }
    this.#followDelay();
    const isNew = session.report && this.frame.show(session.report.html);
    this.draw({ keepsForm: isNew && session.hasPendingEdits }); // the answer to the edit will draw the form
  }

  #followDelay() {
    if (this.state === "current") {
      clearTimeout(this.#behindTimer);
      [this.#behindTimer, this.isBehind] = [null, false];
      return;
    }
    this.#behindTimer ??= setTimeout(() => {
      this.isBehind = true;
      this.draw();
    }, QUICK);
  }

  /** A calculation that has never been saved took its language from the app, and goes on doing so. */
  #followLanguage() {
    const setting = this.form.index.nodes.get("language");
    if (!this.session.version && setting && setting.value !== "both") this.session.apply([["set", setting.path, language]]);
    this.session.refresh();
    showNotice(null);
    this.draw();
  }

  #onKey(event) {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog")) return;
    // With a Persian layout, the key's place says which it is.
    const key = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace("Key", "").toLowerCase();
    const inText = event.target.matches("textarea, input:not([type=checkbox])");
    const { undo, redo } = this.session;
    const action = { s: () => this.files.save(), z: !inText && (event.shiftKey ? redo : undo), y: !inText && redo }[key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  /** "current", "calculating" or "errors". Only a current report is undimmed. */
  get state() {
    const { session } = this;
    if (session.isCurrent && !session.problems.length) return "current";
    return this.problems.length && (session.problems.length || !session.isCurrent) ? "errors" : "calculating";
  }

  draw({ keepsForm = false } = {}) {
    const { session, tab, state } = this;
    if (!keepsForm) this.#formView = this.form.view();
    if (this.#route !== session.route) history.replaceState(null, "", `#${session.route}`);
    this.#route = session.route;
    document.title = `${session.isChanged ? "• " : ""}${session.name} – reportgen`;
    const panel = (name) => ({ key: name, id: `panel-${name}`, role: "tabpanel", "aria-labelledby": `tab-${name}` });
    const classes = this.isBehind ? "editor is-behind" : "editor";
    patch(this.root, [h("div", { class: classes, "data-state": state, "data-tab": tab },
      this.#bar(),
      h("main", null,
        this.#tabs(),
        h("div", { ...panel("form"), class: "pane form-pane" }, this.#formView),
        h("div", { ...panel("yaml"), class: "pane yaml-pane" }, tab === "yaml" && this.yaml.view()),
        outcome(this),
        h("div", { key: "report", id: "panel-report", class: "pane report-pane" },
          h("iframe", { title: say("tab report"), sandbox: "allow-same-origin", src: "/frame.html" }),
          state === "errors" && h("p", { class: "stamp" }, say(session.report ? "out_of_date" : "no_report")))))]);
  }

  #bar() {
    const { session, files } = this;
    const isSaved = session.version && !session.isChanged && !session.hasPendingEdits;
    const step = (name, list) => iconButton(name, say(name), session[name], { "aria-disabled": String(!list.length) });
    const download = ([format, name]) => h("button", {
      class: format === "pdf" ? "primary" : null, "aria-label": say("download_as", { format: name }),
      title: say("download_as", { format: name }),
      "aria-disabled": String(this.state === "errors"), onclick: () => files.download(format),
    }, format === "pdf" && icon("download"), name);
    return h("header", { class: "bar" },
      h("a", { class: "button quiet home", href: "#", "aria-label": say("home") },
        icon("back"), h("span", null, say("home"))),
      h("div", { key: "name", class: "name" },
        h("h1", { tabindex: "-1", dir: "auto" }, session.name),
        h("span", { class: isSaved ? "saved" : "badge" },
          say(isSaved ? "saved" : session.version ? "unsaved" : "never_saved"))),
      step("undo", session.past),
      step("redo", session.future),
      languageButton(() => this.#followLanguage()),
      h("button", { key: "save", class: "save", onclick: () => files.save() }, say("save")),
      h("div", { key: "downloads", class: "downloads", role: "group", "aria-label": say("download") },
        Object.entries(FORMATS).map(download)));
  }

  #tabs() {
    const names = NARROW.matches ? ["form", "yaml", "report"] : ["form", "yaml"];
    const onkeydown = (event) => {
      const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key] * (document.dir === "rtl" ? -1 : 1);
      if (!step) return;
      this.showTab(names.at((names.indexOf(this.tab) + step) % names.length));
      document.getElementById(`tab-${this.tab}`).focus();
    };
    const tab = (name) => h("button", {
      key: name, id: `tab-${name}`, role: "tab", "aria-controls": `panel-${name}`,
      "aria-selected": String(name === this.tab), tabindex: name === this.tab ? "0" : "-1",
      onclick: () => this.showTab(name),
    }, say(`tab ${name}`));
    return h("div", { key: "tabs", class: "tabs" },
      h("div", { role: "tablist", "aria-label": say("views"), onkeydown }, names.map(tab)),
      this.tab === "form" && this.form.shortcuts());
  }
}
