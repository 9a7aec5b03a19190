"""Edits a .docx in LibreOffice with tracking on: reviewer.py PROFILE SENT EDITS RETURNED ACCEPTED.

Each edit of the JSON list finds some text, and may replace it, add to it, move it or comment on it.
"""
import json
import os
import subprocess
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

profile, sent, edits, returned, accepted = sys.argv[1:]
url = uno.systemPathToFileUrl
pipe = f"pipe,name=reviewer{os.getpid()};urp;"
office = subprocess.Popen(["soffice", "--headless", f"-env:UserInstallation={url(profile)}", f"--accept={pipe}"])


def options(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    while office.poll() is None:
        try:
            return resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext").ServiceManager
        except NoConnectException:
            time.sleep(0.2)


def sign_as(name):
    provider = services.createInstance("com.sun.star.configuration.ConfigurationProvider")
    user = provider.createInstanceWithArguments(
        "com.sun.star.configuration.ConfigurationUpdateAccess",
        options(nodepath="/org.openoffice.UserProfile/Data"),
    )
    user.givenname = name
    user.commitChanges()


def find(words):
    """The last place, since the contents repeat headings and captions."""
    search = document.createSearchDescriptor()
    search.SearchString = words
    search.SearchCaseSensitive = True
    found = document.findAll(search)
    assert found.Count > 0, words
    return found.getByIndex(found.Count - 1)


def dispatch(command, selection=None, **values):
    if selection:
        document.CurrentController.select(selection)
    helper = services.createInstance("com.sun.star.frame.DispatchHelper")
    helper.executeDispatch(document.CurrentController.Frame, f".uno:{command}", "", 0, options(**values))


def make(edit):
    sign_as(edit.get("by", "Ann"))
    found = find(edit["find"])
    text = found.Text
    cursor = text.createTextCursorByRange(found)
    if "until" in edit:
        cursor.gotoRange(find(edit["until"]).End, True)
    if "comment" in edit:
        dispatch("InsertAnnotation", cursor, Text=edit["comment"])
    if "moveAfter" in edit:
        document.CurrentController.select(cursor)
        copy = document.CurrentController.getTransferable()
        document.CurrentController.select(find(edit["moveAfter"]).End)
        document.CurrentController.insertTransferable(copy)
    if "replace" in edit or "moveAfter" in edit:
        cursor.String = edit.get("replace", "")
    if "add" in edit:
        text.insertString(cursor.End, edit["add"], False)
    if "join" in edit:
        cursor.collapseToEnd()
        cursor.goRight(1, True)
        cursor.String = " "


services = connect()
desktop = services.createInstance("com.sun.star.frame.Desktop")
try:
    document = desktop.loadComponentFromURL(url(sent), "_blank", 0, ())
    document.RecordChanges = True
    for edit in json.loads(edits):
        make(edit)
    document.storeToURL(url(returned), options(FilterName="MS Word 2007 XML"))
    dispatch("AcceptAllTrackedChanges")
    document.storeToURL(url(accepted), options(FilterName="MS Word 2007 XML"))
    document.close(True)
finally:
    desktop.terminate()
    office.wait()
