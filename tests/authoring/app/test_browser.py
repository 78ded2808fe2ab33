"""The app as its user meets it, in Chromium."""

import io
import json
import re
import zipfile

import pypdfium2
import pytest
from playwright.sync_api import expect

import reportgen
from reportgen.calc.text.errors import spec_error
from reportgen.report.browser import fallback
from reportgen.report.pdf import engine
from reportgen.spec.registry import kind_names
from tests.support import ROOT

ROD = """\
# Checked on site
kind: worksheet
given:
  F: {value: 10 kN, label: Force}  # from the load cell
  n: 2
steps:
  - P = n * F
  - text: The pair carries {{ P }}.
"""
BELT = """\
kind: v-belt
given:
  power: 50 hp  # from the data sheet
  # The engine is governed.
  speed: 700 rpm
  small_pulley_diameter: 15 in
  speed_ratio: 3
  center_distance: 50 in
"""
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def tab(browser):
    with browser.new_context(viewport={"width": 1280, "height": 800}, locale="en") as context:
        yield context.new_page()


@pytest.fixture
def page(tab, app, folder):
    """The shared tab, with nothing stored. Any message on its console fails the test."""
    tab.said = []

    def note(message):
        tab.said.append(getattr(message, "text", message))

    for event in ("console", "pageerror"):
        tab.on(event, note)
    yield tab
    for event in ("console", "pageerror"):
        tab.remove_listener(event, note)
    tab.unroute_all(behavior="ignoreErrors")
    tab.set_viewport_size({"width": 1280, "height": 800})
    tab.goto(f"http://127.0.0.1:{app.port}/icon.svg")
    tab.evaluate("localStorage.clear()")
    assert tab.said == []


@pytest.fixture
def edit(page, app, folder):
    def edit(text, state="current"):
        (folder / "job.yaml").write_text(text, encoding="utf-8")
        page.goto(f"{app.url}#spec/job.yaml")
        wait_for(page, state)
        # The form and the report's frame load on their own, and either may be last.
        expect(page.locator(".form-pane .spinner")).to_have_count(0)
        if state == "current":
            expect(report(page)).not_to_be_empty()
        return folder / "job.yaml"

    return edit


def wait_for(page, state="current"):
    expect(page.locator(".editor")).to_have_attribute("data-state", state)


def report(page):
    return page.frame_locator("iframe").locator("body")


def box(holder, label):
    return holder.get_by_role("textbox", name=re.compile(f"^{label}"))


def press(holder, name):
    holder.get_by_role("button", name=name).click()


def download(page, button):
    with page.expect_download(timeout=90_000) as started:
        press(page, button)
    return started.value.suggested_filename, started.value.path().read_bytes()


def save(page):
    page.keyboard.press("Control+s")
    expect(page.locator(".bar .saved")).to_be_visible()


@pytest.mark.parametrize(
    ("language", "kind", "power", "button"),
    [("en", "V-belt drive", "Nominal power", "Download PDF"), ("fa", "انتقال قدرت با تسمه V", "توان نامی", "PDF")],
    ids=["en", "fa"],
)
def test_from_the_start_page_to_a_pdf(page, app, language, kind, power, button):
    page.goto(app.url)
    expect(page.get_by_text("Nothing is saved in this folder yet")).to_be_visible()
    if language == "fa":
        press(page, "فارسی")
    page.get_by_role("link", name=re.compile(kind.replace(" V", " \u2066?V\u2069?") + "$")).click()
    box(page, power).fill("43 hp")
    name, content = download(page, button)  # without waiting for the report: the download must not be of the old one
    pdf = pypdfium2.PdfDocument(content)
    assert (name, pdf.get_metadata_value("Title")) == ("v-belt.pdf", kind)
    assert re.search(r"43\shp", pdf[0].get_textpage().get_text_range())
    form, frame = (page.locator(selector).bounding_box() for selector in (".form-pane", "iframe"))
    assert (form["x"] > frame["x"]) == (language == "fa")


def test_word_html_and_a_pdf_without_pango(page, edit, monkeypatch):
    edit(ROD)
    name, content = download(page, "Download Word")
    assert (name, b"The pair carries" in zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml")) == (
        "job.docx",
        True,
    )
    name, content = download(page, "Download HTML")
    assert (name, b"The pair carries" in content, b"data:font" in content) == ("job.html", True, True)

    def unloadable():
        raise spec_error("no_pango", detail="none")

    monkeypatch.setattr(engine, "weasyprint", unloadable)
    monkeypatch.setattr(fallback, "is_pango_missing", fallback.is_pango_missing.__wrapped__)
    assert download(page, "Download PDF")[1].startswith(b"%PDF-")
    expect(page.locator(".notice")).to_contain_text("not archival")
    monkeypatch.setattr(fallback, "installed_browsers", lambda platform: [])
    press(page, "Download PDF")
    expect(page.locator(".notice")).to_contain_text("Word or HTML")


def test_a_shaft_element_is_added_and_removed_from_the_keyboard(page, edit):
    original = (ROOT / "specs" / "shaft.yaml").read_text(encoding="utf-8")
    path = edit(original)
    box(page.get_by_role("group", name="Mounted elements"), "Name of the new item").focus()
    page.keyboard.type("rotor\n")
    item = page.get_by_role("group", name="Element rotor")
    expect(item.get_by_label("Type")).to_be_focused()
    item.get_by_label("Type").select_option("force")
    page.keyboard.press("Tab")
    page.keyboard.type("150 mm")
    expect(item.locator('[id$=".force"]')).to_be_visible()
    item.get_by_role("button", name="more").press("Enter")
    expect(box(item, "Axial force")).to_be_visible()
    expect(box(item, "(Helix|Pressure) angle")).to_have_count(0)
    item.locator('[id$=".force"]').fill("1234 N")
    expect(report(page)).to_contain_text(re.compile(r"1234\sN"))
    save(page)
    record = reportgen.calculate(reportgen.load(path))
    assert record.results["elements.rotor.position"].value == 150
    # The frame was patched, piece by piece. Nothing of an earlier report may be left in it.
    same = "(body, html) => body.isEqualNode(new DOMParser().parseFromString(html, 'text/html').body)"
    assert report(page).evaluate(same, reportgen.render(record, format="html").decode())
    item.get_by_role("button", name="Remove").press("Enter")
    expect(item).to_have_count(0)
    save(page)
    assert path.read_text(encoding="utf-8") == original


def test_a_wrong_unit_is_shown_at_its_field_and_at_its_line(page, edit):
    edit(BELT)
    verdict, power = page.locator(".outcome").get_by_role("status"), box(page, "Nominal power")
    expect(verdict).to_contain_text("checks hold")
    power.fill("50 mm")
    expect(power).to_have_accessible_description(re.compile("wrong dimension; write a value in kW or hp"))
    expect(verdict).to_have_text("One thing to fix")
    expect(page.locator(".answers")).to_have_count(0)
    expect(report(page)).to_contain_text(re.compile(r"50\shp"))
    expect(page.locator("iframe")).to_have_css("opacity", "0.35")
    expect(page.get_by_role("button", name="Download PDF")).to_be_disabled()
    page.get_by_role("button", name="Download PDF").press("Enter")
    expect(page.locator(".notice")).to_contain_text("Fix the errors first")

    page.get_by_role("tab", name="YAML").click()
    expect(page.locator(".yaml .wrong")).to_have_text("power: 50 mm # from the data sheet")
    page.get_by_role("textbox", name="YAML").fill(BELT.replace("50 hp", "[30 kW"))
    page.get_by_role("tab", name="Form").click()
    press(page, "Open the YAML")
    expect(page.get_by_role("textbox", name="YAML")).to_be_focused()
    page.get_by_role("textbox", name="YAML").fill(BELT.replace("50 hp", "30 kW").rstrip())
    page.keyboard.type("\ndesign_factor: 1.1")  # the new line is indented as the last one is
    expect(verdict).to_contain_text("checks hold")
    page.get_by_role("tab", name="Form").click()
    expect(power).to_have_value("30 kW")
    expect(box(page, "Design factor")).to_have_value("1.1")
    expect(page.locator("iframe")).to_have_css("opacity", "1")


def test_asking_for_an_input(page, edit):
    edit(BELT)
    press(page, "Solve for an input")
    asked = page.get_by_role("checkbox", name="Nominal power")
    asked.check()
    expect(page.locator(".problems")).to_contain_text("Number of belts")
    page.get_by_role("combobox", name="Belt section").select_option("D")  # the error has unfolded these two
    box(page, "Number of belts").fill("5")
    # Five such belts carry 50 hp with a factor of safety of 1.298.
    expect(page.locator(".answers div", has_text="Nominal power")).to_contain_text(
        re.compile(r"64\.(8[7-9]|9[0-3])\shp")
    )
    expect(box(page, "Nominal power")).to_have_attribute("placeholder", "to be found")
    asked.uncheck()
    expect(box(page, "Nominal power")).to_have_value("50 hp")


def test_a_tick_that_is_taken_back_leaves_the_spec_as_it_was(page, edit):
    edit(BELT)
    press(page, "Solve for an input")
    asked = page.get_by_role("checkbox", name=re.compile("^Speed ratio"))
    asked.check()
    expect(box(page, "Speed ratio")).to_have_value("")
    asked.uncheck()
    expect(box(page, "Speed ratio")).to_have_value("3")
    expect(page.locator(".bar .saved")).to_be_visible()


def test_inputs_that_a_choice_rules_out_are_emptied_in_one_press(page, edit):
    stage = "{type: spur-gear, driver_teeth: 20, driven_teeth: 60, module: 2 mm, pressure_angle: 25 deg}"
    edit(f"kind: drive-train\ngiven: {{power: 2 kW, speed: 900 rpm, stages: [{stage}]}}\n")
    page.locator('[id="given:stages.1.type"]').select_option("chain")
    module = page.locator('[id="given:stages.1.module"]')
    expect(module).to_have_accessible_description(re.compile("does not apply"))
    press(page, "Empty the inputs")
    wait_for(page)
    expect(module).to_have_count(0)
    expect(page.locator('[id="given:stages.1.driven_teeth"]')).to_have_value("60")
    press(page, "Undo")
    expect(module).to_have_value("2 mm")


def test_an_error_names_a_choice_by_its_label(page, edit):
    edit("kind: shaft\ngiven: {elements: {A: {type: helical-gear, position: 1 m}}}\n", "errors")
    expect(page.locator(".problems")).to_contain_text("Type: helical gear needs it")


def test_a_value_that_is_not_used_says_so_and_help_names_a_choice_by_its_label(page, edit):
    edit((ROOT / "specs" / "power-screw.yaml").read_text(encoding="utf-8"))
    page.evaluate("document.querySelectorAll('.more').forEach(button => button.click())")
    page.locator('[id="given:buckling_design_factor"]').fill("4")
    page.locator('[id="given:loading"]').select_option("tension")
    expect(page.locator('.field:has([id="given:buckling_design_factor"])')).to_contain_text("does not use it")
    expect(page.locator('[id="given:end_constant"]')).to_have_count(0)
    page.evaluate("location.hash = 'new/gear-pair'")
    expect(page.get_by_role("heading", level=1)).to_have_text("gear-pair.yaml")
    press(page, re.compile("^Sizes and layout"))
    mounting = page.locator('[id="given:mounting"]')
    mounting.focus()
    expect(page.locator("#field-help q").first).to_have_text(mounting.locator("[value=offset]").text_content())


def test_two_tabs_on_one_file_each_keep_their_work(page, edit, app):
    path = edit(ROD)
    with page.context.new_page() as other:
        other.goto(page.url)
        wait_for(other)
        for tab, force in ((page, "17"), (other, "19")):
            box(tab, "Force").fill(f"{force} kN")
            expect(report(tab)).to_contain_text(re.compile(rf"{force}\skN"))
        for tab, force in ((page, "17 kN"), (other, "19 kN")):
            tab.reload()
            expect(box(tab, "Force")).to_have_value(force)
    save(page)
    assert path.read_text(encoding="utf-8") == ROD.replace("10 kN", "17 kN")
    page.get_by_role("link", name="All calculations").click()
    page.get_by_role("listitem").filter(has_text="from another tab").get_by_role("link").click()
    expect(box(page, "Force")).to_have_value("19 kN")
    press(page, re.compile("^Save"))
    expect(page.get_by_role("dialog")).to_contain_text("Another program changed this file")


def test_a_tab_from_before_a_restart_leaves_its_work_to_the_new_tab(page, edit, app, monkeypatch):
    edit(ROD)
    box(page, "Force").fill("17 kN")
    wait_for(page)
    with page.context.new_page() as new, monkeypatch.context() as restart:
        address = page.url.replace(app.token, "renewed")
        restart.setattr(app, "token", "renewed")
        new.goto(address)
        expect(box(new, "Force")).to_have_value("17 kN")
        save(new)
        expect(page.get_by_role("alert")).to_contain_text("out of date")
        assert new.evaluate("Object.keys(localStorage)") == []
    page.said.clear()


def test_retyping_and_saving_keeps_comments_order_caret_and_scroll_position(page, edit):
    path = edit(BELT)
    report(page).evaluate("body => { scrollTo(0, 600); body.querySelector('h1').isOld = true }")
    power = box(page, "Nominal power")
    power.press("End")
    for _ in "50 hp":
        page.keyboard.press("Backspace")
    wait_for(page, "errors")
    page.keyboard.type("4 ")
    expect(page.locator(".problems")).to_contain_text("has no unit")
    page.keyboard.type("hp")
    page.keyboard.press("Home")
    page.keyboard.type("5", delay=30)
    expect(report(page)).to_contain_text(re.compile(r"54\shp"))
    assert power.evaluate("input => [input === document.activeElement, input.selectionStart]") == [True, 1]
    assert report(page).evaluate("body => [scrollY, body.querySelector('h1').isOld]") == [600, True]
    save(page)
    assert path.read_text(encoding="utf-8") == BELT.replace("50 hp", "54 hp")
    press(page, "Undo")
    expect(power).to_have_value("50 hp")


@pytest.mark.parametrize("action", ["edit", "report"])
def test_keystrokes_are_merged_while_an_answer_is_slow(page, edit, action):
    edit(ROD)
    held, sent = [], []
    page.route(
        f"**/api/{action}", lambda route: (sent.append(route), route.continue_() if held else held.append(route))
    )
    with page.expect_request(f"**/api/{action}"):
        box(page, "Force").fill("1 kN")
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("Home")
    page.keyboard.type("9876")
    wait_for(page, "calculating")
    expect(page.locator(".outcome .details")).to_have_css("opacity", "0.35")
    assert len(sent) == 1
    held[0].continue_()
    wait_for(page)
    expect(box(page, "Force")).to_have_value("98761 kN")
    expect(report(page)).to_contain_text(re.compile(r"carries 197\s?522\skN"))
    assert len(sent) == 2


def test_unsaved_work_survives_a_reload_and_overwrites_no_outside_change(page, edit):
    path = edit(ROD)
    page.route("**/api/edit", lambda route: None)  # as if the server had stopped
    box(page, "Force").fill("17 kN")
    theirs = ROD.replace("n: 2", "n: 3")
    path.write_text(theirs, encoding="utf-8")
    page.goto("about:blank")
    page.unroute_all(behavior="ignoreErrors")
    page.go_back()
    expect(report(page)).to_contain_text(re.compile(r"carries 34\skN"))
    page.reload()
    expect(box(page, "Force")).to_have_value("17 kN")
    press(page, "Save")
    expect(page.get_by_role("dialog")).to_contain_text("Another program changed this file")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("job-2.yaml")
    assert path.read_text(encoding="utf-8") == theirs
    assert path.with_stem("job-2").read_text(encoding="utf-8") == ROD.replace("10 kN", "17 kN")


def test_a_new_calculation_waits_on_the_start_page_until_it_is_saved(page, app, folder):
    (folder / "key.yaml").write_text(ROD)
    page.goto(f"{app.url}#new/key")
    box(page, "Title").fill("Pump key")
    page.get_by_label("Template").select_option("submittal")
    box(page, "Document no").fill("CALC-7")
    expect(report(page)).to_contain_text("CALC-7")
    page.get_by_role("link", name="All calculations").click()
    page.get_by_role("link", name="Pump key").click()
    press(page, re.compile("^Save"))
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("key.yaml already exists")
    page.get_by_label("File name").fill("خار پمپ")
    page.keyboard.press("Enter")
    expect(page.locator(".bar .saved")).to_be_visible()
    spec = reportgen.load(folder / "خار پمپ.yaml")
    assert (spec.document.number, spec.presentation.template) == ("CALC-7", "submittal")
    assert page.evaluate("Object.keys(localStorage)") == []


def test_unsaved_work_is_listed_under_its_new_title_although_the_report_was_slow(page, app):
    page.goto(f"{app.url}#new/key")
    wait_for(page)
    held = []
    page.route("**/api/report", lambda route: route.continue_() if held else held.append(route))
    box(page, "Title").fill("Pump key")
    expect(page).to_have_title(re.compile("^•"))  # the edit has been answered
    held[0].continue_()
    wait_for(page)
    page.get_by_role("link", name="All calculations").click()
    expect(page.locator(".specs a")).to_have_text("Pump key")


def test_a_part_refers_to_an_earlier_one(page, edit):
    part = "  - {{id: {0}, kind: worksheet, title: Part {0}, given: {{F: 3 kN}}, steps: [P = 2 * F]}}\n"
    edit("parts:\n" + part.format("a") + part.format("b"))
    press(page, "Part b")
    page.locator('[id="given:b.F"]').fill("=a.P")
    expect(page.locator('datalist option[value="=a.P"]')).to_have_count(1)
    expect(page.locator('datalist option[value="=b.P"]')).to_have_count(0)
    expect(page.locator(".answers")).to_contain_text(re.compile(r"12\skN"))


def test_a_table_has_its_errors_at_its_cells_and_gains_a_row(page, edit):
    edit('kind: worksheet\nsteps: [s = sum(x * n)]\ngiven:\n  bolts:\n    table:\n    - ["x [mm]", n]\n    - [3, 1]\n')
    press(page, "Add to bolts")
    expect(box(page, r"x \[mm\], Row 2")).to_be_focused()
    page.keyboard.type("4 kg")
    page.keyboard.press("Tab")
    page.keyboard.type("2")
    expect(box(page, r"x \[mm\], Row 2")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".problems li")).to_have_count(1)
    box(page, r"x \[mm\], Row 2").fill("4")
    expect(page.locator(".answers")).to_contain_text(re.compile(r"11(\.0+)?\smm"))


def test_a_result_is_given_and_a_flag_is_set(page, edit):
    path = edit(
        "kind: shaft\ngiven: {torque: 100 N*m, material: aisi-1045-cd, stations: {A: {bending_moment: 50 N*m}}}\n"
    )
    press(page, re.compile("^Method"))
    flag = page.locator('[id="given:notch_on_mean"]')
    flag.uncheck()
    page.get_by_label("Result to give").select_option("safety_factor")
    press(page, "Add to Results")
    expect(page.locator('[id="given:safety_factor"]')).to_be_focused()
    page.keyboard.type("3")
    save(page)
    assert re.search(r"notch_on_mean: false, safety_factor: 3\}", path.read_text(encoding="utf-8"))


def test_an_outside_change_is_loaded_when_the_window_is_back_in_front(page, edit):
    edit(ROD).write_text(ROD.replace("10 kN", "12 kN"), encoding="utf-8")
    page.evaluate("""async () => {
        document.hasFocus = () => false;
        dispatchEvent(new Event("blur"));
        await new Promise(resume => setTimeout(resume));
        dispatchEvent(new Event("focus"));
    }""")
    expect(box(page, "Force")).to_have_value("12 kN")
    expect(page.locator(".bar .saved")).to_be_visible()


def test_users_text_stays_text_and_a_template_runs_nothing(page, edit, folder):
    markup = "<img src=x onerror=console.log(1)>"
    quoted = json.dumps(markup)
    edit(ROD.replace("Force", quoted) + f"  - {{let: Q = P, label: {quoted}}}\ntitle: {quoted}\n")
    expect(page.locator(".answers")).to_contain_text(markup)
    box(page, markup[:8]).fill(markup)
    page.get_by_role("link", name="All calculations").click()
    expect(page.get_by_role("link", name=markup)).to_be_visible()
    assert (page.locator('img[src="x"]').count(), page.said) == (0, [])

    (folder / "own").mkdir()
    (folder / "own" / "report.html.j2").write_text(
        f"<p>Ours</p><script>top.ran = 1</script>{markup.replace('console.log(1)', 'top.ran=1')}"
    )
    page.evaluate("localStorage.clear()")
    edit(ROD + "template: own\n")
    expect(report(page)).to_have_text("Ours", use_inner_text=True)
    page.wait_for_function("() => document.querySelector('iframe').contentDocument.images[0].complete")
    assert page.evaluate("window.ran") is None
    page.said.clear()  # the browser says what it has blocked


def test_a_narrow_window_shows_the_verdict_over_either_pane(page, edit):
    page.set_viewport_size({"width": 380, "height": 700})
    edit(BELT)
    page.get_by_role("tab", name="Form").press("ArrowLeft")
    expect(page.locator("iframe")).to_be_visible()
    expect(box(page, "Nominal power")).to_be_hidden()
    for selector in (".verdict", ".downloads", ".tabs"):
        expect(page.locator(selector)).to_be_in_viewport(ratio=1)


def test_without_the_token_the_page_says_which_address_to_open(page, app):
    page.goto(app.url.partition("?")[0])
    expect(page.get_by_role("alert")).to_contain_text("printed in the terminal")
    page.said.clear()


def test_every_kind_opens_with_its_sketch_and_a_label_on_every_field(page, app, send):
    page.goto(app.url)
    expect(page.locator(".kinds > li")).to_have_count(len(kind_names()))
    for kind in kind_names():
        assert b"<path" in send(f"/sketches/{kind}.svg", method="GET").content
        page.evaluate("kind => location.hash = `new/${kind}`", kind)
        page.wait_for_function(
            """name => document.querySelector('.bar h1')?.textContent === name
                && document.querySelector('[data-state=current] .field')""",
            arg=f"{kind}.yaml",
        )
        unlabeled = page.evaluate("""() => {
            document.querySelectorAll('.more').forEach(button => button.click());
            const controls = [...document.querySelectorAll('.form-pane :is(input, select, textarea)')];
            return controls.filter(one => !one.ariaLabel && !one.labels[0]?.textContent.trim()).map(one => one.id);
        }""")
        assert unlabeled == [], kind
