import pathlib
import py_compile
import sys
import tempfile
import zipfile

with tempfile.TemporaryDirectory() as name:
    folder = pathlib.Path(name)
    (folder / "source.py").write_text("value = 'compiled'")
    py_compile.compile(folder / "source.py", folder / "sourceless.pyc")
    (folder / "portion").mkdir()
    (folder / "portion" / "part.py").write_text("value = 'namespace'")
    with zipfile.ZipFile(folder / "library.zip", "w") as archive:
        archive.writestr("zipped.py", "value = 'zipped'")
    sys.path += [name, f"{name}/library.zip"]
    import portion.part, sourceless, zipped

    print(portion.part.value, sourceless.value, zipped.value, type(portion.__path__).__name__)
# expect: namespace compiled zipped _NamespacePath
