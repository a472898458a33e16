import cgi
import dumbdbm
import email
import os
import shelve
import shutil
import StringIO
import tarfile
import tempfile
import zipfile
from email.mime.text import MIMEText

packed = StringIO.StringIO()
with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
    archive.writestr("a.txt", "abc" * 100)
print len(zipfile.ZipFile(packed).read("a.txt"))  # expect: 300

packed = StringIO.StringIO()
member = tarfile.TarInfo("b.txt")
member.size = 600
with tarfile.open(fileobj=packed, mode="w") as archive:
    archive.addfile(member, StringIO.StringIO("x" * 600))
try:
    cut = tarfile.open(fileobj=StringIO.StringIO(packed.getvalue()[:700]))
    cut.extractfile(cut.next()).read()
except tarfile.ReadError as error:
    print error
# expect: unexpected end of data

folder = tempfile.mkdtemp()
shelf = shelve.Shelf(dumbdbm.open(os.path.join(folder, "store")))
shelf["key"] = {"a": [1]}
shelf.close()
shelf = shelve.open(os.path.join(folder, "store"))
print shelf["key"]  # expect: {'a': [1]}
shelf.close()
shutil.rmtree(folder)

print email.message_from_string(MIMEText("hello").as_string()).get_content_type()  # expect: text/plain
print email.utils.parseaddr("a@b@c"), cgi.escape('<a href="x">', True)  # expect: ('', '') &lt;a href=&quot;x&quot;&gt;
