"""Finds Chromium, pdflatex, Apache and nginx. As a program, it installs those and npm."""

import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
# Chromium without its windows and toolbars, which opens a page with a third of the work.
_HEADLESS_SHELL = "chromium-headless-shell"
_CHROMIUM_NAMES = (_HEADLESS_SHELL, "chromium", "chromium-browser", "google-chrome")
_CHROMIUM_NAMES += ("google-chrome-stable",)
_TEX_PACKAGES = ["texlive-latex-base", "texlive-pictures", "texlive-latex-recommended"]
_TEX_PACKAGES += ["texlive-lang-french", "texlive-publishers", "texlive-fonts-recommended"]
_TEX_PACKAGES += ["ghostscript"]
_TEX_FILES = ("tikz.sty", "beamer.cls", "french.ldf", "IEEEtran.cls", "ptmr7t.tfm")
APACHE_MODULES = Path("/usr/lib/apache2/modules")
_UNPACKED = Path(__file__).parents[1] / ".venv/nginx"


def apache():
    return shutil.which("apache2", path="/usr/sbin") if APACHE_MODULES.is_dir() else None


def nginx():
    return shutil.which("nginx", path=os.pathsep.join(["/usr/sbin", str(_UNPACKED / "usr/sbin")]))


def chromium():
    """None stands for Playwright's own."""
    return os.environ.get("WILF_CHROMIUM") or next(
        filter(None, map(shutil.which, _CHROMIUM_NAMES)), None
    )


@cache
def has_tex():
    if not all(map(shutil.which, ("pdflatex", "kpsewhich", "dvips", "ps2pdf"))):
        return False
    return all(_succeeds("kpsewhich", name, quiet=True) for name in _TEX_FILES)


def _succeeds(*command, quiet=False):
    environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    return subprocess.run(command, capture_output=quiet, env=environment).returncode == 0


@cache
def _updated_apt():
    """The command that runs apt as root, once its lists are up to date, or None."""
    if not shutil.which("apt-get"):
        return None
    sudo = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if sudo and not (shutil.which("sudo") and _succeeds(*sudo, "true", quiet=True)):
        return None
    _succeeds(*sudo, "apt-get", "update", "-qq")
    return [*sudo, "apt-get"]


def _install_from_debian(packages):
    apt = _updated_apt()
    if not apt:
        return False
    print(f"Installing {', '.join(packages)}", flush=True)
    return _succeeds(*apt, "install", "-y", "-qq", "--no-install-recommends", *packages)


def _unpack_nginx():
    """Debian's nginx, into the virtual environment. Installing it would start a public server."""
    if not shutil.which("apt-get"):
        return
    _UNPACKED.mkdir(parents=True, exist_ok=True)
    # Older releases keep the program in the second package.
    for package in ("nginx", "nginx-light"):
        subprocess.run(["apt-get", "download", package], cwd=_UNPACKED, capture_output=True)
    for archive in _UNPACKED.glob("*.deb"):
        _succeeds("dpkg", "--extract", archive, _UNPACKED)


def provide_engines():
    """Firefox and WebKit, from Debian."""
    if not all(
        map(shutil.which, ("firefox-esr", "WebKitWebDriver", "xvfb-run", "xauth"))
    ) and not _install_from_debian(["firefox-esr", "webkit2gtk-driver", "xvfb", "xauth"]):
        sys.exit("These tests need Debian's firefox-esr, webkit2gtk-driver, xvfb and xauth.")


def provide_playwrights_chromium():
    """For a machine that has no other. It needs the packages that pip installs."""
    if not chromium() and not _succeeds(sys.executable, "-m", "playwright", "install", "chromium"):
        sys.exit("No Chromium could be installed. Name one in WILF_CHROMIUM.")


def provide_debian_packages():
    if not (shutil.which(_HEADLESS_SHELL) or os.environ.get("WILF_CHROMIUM")):
        _install_from_debian([_HEADLESS_SHELL])
    if not chromium():
        _install_from_debian(["chromium"])
    if not shutil.which("npm") and not _install_from_debian(["nodejs", "npm"]):
        print("No npm: the tests of publishing will be skipped.")
    if not apache():
        _install_from_debian(["apache2-bin"])  # the program alone, with no service
    if not nginx():
        _unpack_nginx()
    if not (apache() and nginx()):
        print("No Apache or no nginx: the tests on those hosts will be skipped.")
    if not has_tex() and not _install_from_debian(_TEX_PACKAGES):
        print("No full enough TeX: the tests that compile TeX will be skipped.")


if __name__ == "__main__":
    PROVIDERS = {
        "debian": provide_debian_packages,
        "playwright": provide_playwrights_chromium,
        "engines": provide_engines,
    }
    PROVIDERS[sys.argv[1]]()
