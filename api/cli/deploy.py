"""The files that make a folder a service: systemd's units and nginx's server."""

import re
import shlex
import sys
from pathlib import Path
from urllib.parse import urlsplit

from api.settings import Settings
from bot.paths import DATA


def write_deploy_files(folder: Path, settings: Settings, user: str, port: int) -> str:
    """Gives the commands that install them."""
    folder, script = folder.resolve(), Path(sys.executable).with_name("ugyelet")
    home, target = folder / settings.home, folder / "deploy"
    values = {
        "user": user,
        "port": str(port),
        "domain": urlsplit(settings.public_url or "").hostname or "ugyelet.example.com",
        "folder": str(folder),
        "home": str(home),
        "command": f'"{script}"' if script.exists() else f'"{sys.executable}" -m api',
    }
    for needed, mode in ((home, 0o700), (folder / "backups", 0o700), (target, 0o755)):
        needed.mkdir(parents=True, exist_ok=True, mode=mode)
    for template in (DATA / "templates" / "deploy").iterdir():
        text = re.sub(r"@(\w+)@", lambda match: values[match[1]].replace("%", "%%"), template.read_text("utf-8"))
        (target / template.name).write_text(text, "utf-8")
    return f"""To go live, as root in {folder}:
  useradd --system --no-create-home --user-group --shell /usr/sbin/nologin {user}
  chown -R {user}: .env backups {shlex.quote(str(settings.home))}
  cp deploy/ugyelet* /etc/systemd/system/ && systemctl daemon-reload
  systemctl enable --now ugyelet ugyelet-backup.timer
  cp deploy/nginx.conf /etc/nginx/conf.d/ugyelet.conf && nginx -t && systemctl reload nginx"""
