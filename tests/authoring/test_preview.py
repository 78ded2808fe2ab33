import http.client
import re
import shutil
import signal
import subprocess
import sys
import threading
from contextlib import ExitStack, closing
from pathlib import Path
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from reportgen.authoring.preview import server, state, watching
from reportgen.cli import main
from tests.support import ROOT

SPEC = """\
kind: worksheet
title: {en: Rod, fa: میله}
given:
  F: 10 kN
steps:
  - P = 2 * F
  - text: The pair carries {{ P }}.
"""
LONG = SPEC + "  - text: More.\n" * 120
LOOKUP = SPEC + "  - q = F / (10 kN)\n  - {lookup: K, by: q, table: k.csv}\n  - text: The factor is {{ K }}.\n"
expect.set_options(timeout=30_000)


@pytest.fixture
def spec(tmp_path):
    path = tmp_path / "job" / "rod.yaml"
    path.parent.mkdir()
    save(path, SPEC)
    return path


@pytest.fixture
def serve(monkeypatch):
    """Closing a server waits for its requests. One that ran on would use the clock that the next test patches."""
    monkeypatch.setattr(server.Preview, "daemon_threads", False)
    monkeypatch.setattr(server, "_LONGEST_WAIT", 0.2)
    with ExitStack() as stack:

        def start(path, port=0, **options):
            preview = stack.enter_context(server.Preview(path, port, **options))
            threading.Thread(target=preview.serve_forever, args=[0.02], daemon=True).start()
            stack.callback(preview.shutdown)
            return preview

        yield start


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        yield context.new_page()


def save(path, text):
    path.write_text(text, encoding="utf-8")


def save_by_rename(path, text):
    save(path.with_suffix(".new"), text)
    path.with_suffix(".new").replace(path)


def get(port, address="/", method="GET", **headers):
    with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        connection.request(method, address, headers=headers)
        response = connection.getresponse()
        return response.status, response.read()


def words(preview, address="/"):
    html = get(preview.port, address)[1].decode()
    return " ".join(re.sub(r"(?s)<(style|script)\b.*?</\1>|<[^>]*>", "", html).split())


def test_edit_break_and_fix_in_a_browser(spec, serve, page):
    save(spec, LONG)
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    page.goto(serve(spec).url)
    body, alert = page.locator("body"), page.get_by_role("alert")
    expect(body).to_contain_text(re.compile(r"carries 20\skN"))
    page.evaluate("scrollTo(0, 900)")

    save_by_rename(spec, LONG.replace("10 kN", "17 kN"))
    expect(body).to_contain_text(re.compile(r"carries 34\skN"))
    assert page.evaluate("scrollY") == 900

    save(spec, LONG.replace("10 kN", "17 kNN"))
    expect(alert).to_contain_text("rod.yaml:4: F:")
    expect(alert).to_be_in_viewport()
    expect(alert.locator(".at")).to_have_text("4 F: 17 kNN")
    expect(body).to_contain_text(re.compile(r"carries 34\skN"))
    expect(page.get_by_role("link", name="PDF")).to_have_count(0)

    save(spec, LONG.replace("10 kN", "21 kN"))
    expect(body).to_contain_text(re.compile(r"carries 42\skN"))
    expect(alert).to_have_count(0)
    assert page.evaluate("scrollY") == 900
    assert errors == []


def test_language_template_and_pdf_in_a_browser(spec, serve, page):
    preview = serve(spec)
    page.goto(preview.url)
    page.get_by_label("Template").select_option("submittal")
    expect(page.locator("body")).to_contain_text("Prepared", ignore_case=True)
    page.get_by_label("Language").select_option("fa")
    expect(page.locator("html")).to_have_attribute("dir", "rtl")

    save(spec, SPEC.replace("میله", "مهار"))
    expect(page).to_have_title("مهار")
    address = page.get_by_role("link", name="PDF").get_attribute("href")
    assert address == "/report.pdf?lang=fa&template=submittal"
    status, pdf = get(preview.port, address)
    assert (status, pdf[:5]) == (200, b"%PDF-")


def test_a_script_in_a_template_does_not_run(spec, serve, page):
    (spec.parent / "own").mkdir()
    save(spec.parent / "own" / "report.html.j2", "<p>Ours</p><script>document.body.append('Ran')</script>")
    save(spec, SPEC + "template: own\n")
    page.goto(serve(spec).url)
    expect(page.get_by_label("Template")).to_have_value("own")
    assert page.inner_text("body").startswith("Ours")
    assert "Ran" not in page.inner_text("body")


def test_it_follows_a_table_that_is_missing_at_first(spec, serve):
    save(spec, LOOKUP)
    preview = serve(spec)
    assert "k.csv" in words(preview)
    for factor in ("1.25", "1.75"):
        save(spec.with_name("k.csv"), f"q,K\n1,{factor}\n2,3\n")
        assert f"The factor is {factor}" in words(preview)


def test_another_folder_needs_allow(spec, serve, tmp_path):
    save(tmp_path / "k.csv", "q,K\n1,1.25\n2,3\n")
    save(spec, LOOKUP.replace("k.csv", "../k.csv"))
    assert "The spec has errors" in words(serve(spec))
    assert "The factor is 1.25" in words(serve(spec, allow=[tmp_path]))


def test_it_follows_a_template_folder_and_shows_its_errors(spec, serve, tmp_path):
    folder = shutil.copytree(ROOT / "specs" / "office-template", tmp_path / "office")
    preview = serve(spec, template=str(folder))
    before = preview.follower.latest().version
    assert "The pair carries" in words(preview)
    save(folder / "report.html.j2", "{% if %}")
    assert preview.follower.latest().version != before
    assert re.search("The pair carries.*report.html.j2:1", words(preview))
    assert "has errors" not in words(preview, "/?template=solution")


def test_a_spec_that_goes_and_comes_back(spec, serve):
    preview = serve(spec)
    spec.unlink()
    assert re.search("The pair carries 20.*last good", words(preview))
    assert get(preview.port, "/report.pdf")[0] == 409
    save(spec, SPEC.replace("10 kN", "11 kN"))
    assert "The pair carries 22" in words(preview)


def test_an_error_is_text_and_comes_in_persian_too(spec, serve):
    save(spec, SPEC + "language: fa\n<b>titel</b>: x\n")
    html = get(serve(spec).port)[1].decode()
    assert "<b>titel" not in html
    assert "&lt;b&gt;titel" in html
    assert "پرونده خطا دارد" in html


def test_a_bug_is_shown_and_does_not_end_the_preview(spec, serve, monkeypatch):
    preview = serve(spec)
    with monkeypatch.context() as patched:
        patched.setattr(state, "calculate", lambda spec: 1 / 0)
        save(spec, SPEC + "\n")
        assert "ZeroDivisionError" in words(preview)
    save(spec, SPEC)
    assert "ZeroDivisionError" not in words(preview)


def test_an_unchanged_spec_is_not_calculated_again(spec):
    follower = state.Follower(spec)
    assert follower.after(follower.latest().version, timeout=0.03) is None


@pytest.fixture
def clock(monkeypatch):
    """Time passes only when a test says so, or when the preview sleeps."""
    clock = SimpleNamespace(now=100.0)
    clock.monotonic = lambda: clock.now
    clock.sleep = lambda seconds: setattr(clock, "now", clock.now + seconds)
    for module in (state, watching):
        monkeypatch.setattr(module, "time", clock)
    return clock


def test_files_that_stay_as_they_are_are_not_read_again(spec, clock, monkeypatch):
    follower = state.Follower(spec)
    version = follower.latest().version
    assert follower.after(version, timeout=3) is None
    with monkeypatch.context() as patched:
        patched.setattr(Path, "read_bytes", lambda path: pytest.fail(f"{path} was read"))
        assert follower.after(version, timeout=3) is None
    save(spec, SPEC + "\n")
    assert follower.after(version, timeout=0).version != version


def test_open_pages_share_one_look_at_the_files(spec, clock, monkeypatch):
    follower, looks = state.Follower(spec), []
    monkeypatch.setattr(watching.WatchedFiles, "have_changed", lambda files: looks.append(clock.now))
    clock.sleep(1)
    for _ in range(5):
        follower.latest(max_age=state.POLL)
    assert len(looks) == 1


def test_a_save_is_seen_although_the_time_and_size_stay_the_same(spec, clock, monkeypatch):
    monkeypatch.setattr(watching, "_status", lambda path: "unchanged")
    follower = state.Follower(spec)
    save(spec, SPEC.replace("10 kN", "11 kN"))
    clock.sleep(60)
    assert follower.latest().record.results["P"].value == 22


def test_it_serves_nothing_but_the_report(spec, serve):
    preview = serve(spec)
    assert preview.server_address[0] == "127.0.0.1"
    for address in ("/rod.yaml", "/../job/rod.yaml", "/%2e%2e/job/rod.yaml", "/follow.js", f"/{spec}"):
        assert get(preview.port, address) == (404, b"Not Found")
    for address in (f"/?template={spec.parent}", "/report.pdf?template=..", "/?lang=de"):
        assert get(preview.port, address) == (400, b"Bad Request")
    assert get(preview.port, method="POST")[0] == 501


@pytest.mark.parametrize("address", ["/", "/report.pdf"])
def test_other_host_headers_are_rejected(spec, serve, address):
    port = serve(spec).port
    for host in ("other.test", f"other.test:{port}", f"127.0.0.1.other.test:{port}", f"127.0.0.1:{port + 1}", ""):
        assert get(port, address, Host=host) == (403, b"Forbidden")
    assert get(port, Host=f"localhost:{port}")[0] == 200


def test_what_cannot_start_is_an_error(spec, serve, capsys):
    for arguments, named in [
        ([spec.with_name("none.yaml"), "--port", 0], "none.yaml"),
        ([spec, "--port", 0, "--template", "submital"], "submittal"),
        ([spec, "--port", serve(spec).port], "--port"),
    ]:
        assert main(["preview", "--no-browser", *map(str, arguments)]) == 2
        assert named in capsys.readouterr().err


def test_the_command_prints_its_address_and_stops_cleanly(spec):
    script = "import signal, sys, reportgen.cli; signal.signal(signal.SIGINT, signal.default_int_handler); "
    command = [sys.executable, "-c", script + "sys.exit(reportgen.cli.main())", "preview", str(spec)]
    options = ["--port", "0", "--no-browser", "--lang", "fa"]
    with subprocess.Popen([*command, *options], stdout=subprocess.PIPE, text=True) as process:
        try:
            port = int(re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())[1])
            assert "<title>میله" in get(port)[1].decode()
        finally:
            process.send_signal(signal.SIGINT)
    assert process.returncode == 0
