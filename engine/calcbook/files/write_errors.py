"""Why a write failed, in the user's words."""

import errno
import os
from pathlib import Path

from calcbook.messages import InputError, Place, Problem, Text

_FULL = Text("磁盘已满，请腾出空间后重试", "the disk is full; free some space and try again")
_IN_USE = Text("该文件已在其他程序中打开，请先关闭", "it is open in another program; close it")
_IN_THE_WAY = Text("路径中有一级是文件，而不是文件夹", "a part of its path is a file, not a folder")
_CAUSES = {
    errno.ENOSPC: _FULL,
    errno.EDQUOT: Text("已超出磁盘配额，请腾出空间后重试", "your disk quota is used up; free some space"),
    errno.EFBIG: Text("文件超出了系统允许的大小", "it would be larger than this system allows"),
    errno.EROFS: Text("磁盘是只读的", "the disk is read-only"),
    errno.EISDIR: Text("已有同名的文件夹", "a folder has that name"),
    errno.ENOTDIR: _IN_THE_WAY,
    errno.ENAMETOOLONG: Text("文件名或路径过长", "the name or the path is too long"),
    errno.ENOENT: Text("所在的文件夹或驱动器不存在", "its folder or drive does not exist"),
    errno.EINVAL: Text("文件名含有系统不允许的字符", "the name holds a character that this system forbids"),
    errno.EBUSY: _IN_USE,
    errno.ETXTBSY: _IN_USE,
}
_WINDOWS_CAUSES = {32: _IN_USE, 33: _IN_USE, 39: _FULL, 112: _FULL, 206: _CAUSES[errno.ENAMETOOLONG]}


class WriteError(InputError):
    """It says nothing of the input, so it must never be taken for a fault in a book."""


def unwritable(path: Path, error: OSError) -> WriteError:
    message = Text("无法写入：", "cannot be written: ") + cause_of_failure(error, path)
    return WriteError([Problem(Place(str(path)), message)])


def is_lack_of_room(error: InputError) -> bool:
    cause = error.__cause__
    return isinstance(cause, OSError) and cause.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def cause_of_failure(error: OSError, path: Path | None = None) -> Text:
    code = error.errno or 0
    if path and any(map(os.path.isfile, path.parents)):
        return _IN_THE_WAY
    if known := _WINDOWS_CAUSES.get(getattr(error, "winerror", 0)) or _CAUSES.get(code):
        return known
    if isinstance(error, PermissionError):
        # Creating a file names one path, and putting it in place of the old one names two.
        return _denied(None if error.filename and not error.filename2 else path)
    return Text.same(error.strerror or str(error))


def _denied(replaced: Path | None) -> Text:
    if replaced and replaced.is_dir():
        return _CAUSES[errno.EISDIR]
    if replaced and replaced.is_file():
        if not os.access(replaced, os.W_OK):
            return Text("该文件是只读的", "the file is read-only")
        # Windows denies access to a file that a viewer holds, without saying so.
        return Text(
            "系统不允许替换该文件。若它已在其他程序中打开，请先关闭",
            "the system will not let it be replaced. If it is open in another program, close it",
        )
    return Text("没有在该文件夹中写入的权限", "you have no permission to write in its folder")
