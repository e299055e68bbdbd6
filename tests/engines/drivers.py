"""Firefox and WebKit behind one small interface, with real pointer and key events."""

import shutil
import socket
from pathlib import Path

from marionette_driver.marionette import Marionette
from selenium import webdriver
from selenium.webdriver.remote.command import Command


class Driver:
    """Both speak WebDriver's own language of actions."""

    def run(self, script):
        return self._browser.execute_script(script)

    def _pointer(self, *actions):
        self._perform(
            {
                "type": "pointer",
                "id": "mouse",
                "parameters": {"pointerType": "mouse"},
                "actions": actions,
            }
        )

    def move(self, x, y):
        self._pointer({"type": "pointerMove", "x": round(x), "y": round(y)})

    def button(self, *kinds):
        self._pointer(*({"type": f"pointer{kind}", "button": 0} for kind in kinds))

    def box(self, selector):
        return self.run(
            f"return document.querySelector({selector!r}).getBoundingClientRect().toJSON()"
        )

    def click(self, selector):
        box = self.box(selector)
        self.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
        self.button("Down", "Up")

    def press(self, *keys):
        """Together."""
        presses = [{"type": "keyDown", "value": key} for key in keys]
        presses += [{"type": "keyUp", "value": key} for key in reversed(keys)]
        self._perform({"type": "key", "id": "keys", "actions": presses})


class Firefox(Driver):
    def __init__(self, folder):
        self._downloads = folder
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        preferences = {"browser.download.folderList": 2, "browser.download.dir": str(folder)}
        preferences |= {"browser.download.alwaysOpenPanel": False, "pdfjs.disabled": True}
        self._browser = Marionette(
            bin=shutil.which("firefox-esr"),
            port=port,
            gecko_log=str(folder / "log"),
            prefs=preferences,
            startup_timeout=300,
        )
        self._browser.start_session()
        self._browser.set_window_rect(0, 0, 900, 1366)
        self.open, self.back = self._browser.navigate, self._browser.go_back

    def _perform(self, source):
        self._browser.actions.perform([source])

    def watch_for_pdf(self, name):
        file = self._downloads / name
        return lambda: file.exists() and b"%%EOF" in file.read_bytes()

    def close(self):
        self._browser.quit(clean=True, in_app=False)
        self._browser.cleanup()


class WebKit(Driver):
    def __init__(self, folder):
        options = webdriver.WebKitGTKOptions()
        options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
        options.add_argument("--automation")
        service = webdriver.WebKitGTKService(
            shutil.which("WebKitWebDriver"), log_output=str(folder / "log")
        )
        self._browser = webdriver.WebKitGTK(options=options, service=service)
        self._browser.set_window_size(1366, 900)
        self.open, self.back, self.close = self._browser.get, self._browser.back, self._browser.quit

    def _perform(self, source):
        self._browser.execute(Command.W3C_ACTIONS, {"actions": [source]})

    def watch_for_pdf(self, name):
        """MiniBrowser asks a person where to save a file, so this sees what it is handed."""
        self.run("""const save = URL.createObjectURL;
            URL.createObjectURL = (file) => {
              file.text().then((text) => (window.isSaved = text.includes("%%EOF")));
              return save(file);
            };""")
        return lambda: self.run("return window.isSaved")
