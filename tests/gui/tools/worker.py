"""A person who also knows the review tools."""

from PySide6.QtTest import QTest

from gui.tools.parts.tool import Tool
from tests.gui.person import LEFT, Person

# Model-written. The tiny model has never seen the term.
TERM = "蓝桉叶"
LINES = [
    f"{who}{what}{TERM}{rest}。"
    for who, what, rest in zip(
        ["我们", "他们", "医生", "学生", "老师"] * 2,
        ["检查", "学习", "讨论", "记录", "采摘", "晾晒", "清洗", "研磨", "购买", "喜欢"],
        ["", "的问题", "和病历", "也可以", "之后", "很久", "三次", "成粉", "用来泡茶", "吗"],
        strict=True,
    )
]


class Worker(Person):
    @property
    def concordance(self):
        return self.window.workspace.panels.get("concordance")

    @property
    def note(self) -> str:
        return self.window.workspace.status.note.text()

    def wait(self) -> None:
        def settled() -> bool:
            tools = self.window.findChildren(Tool)
            return all(tool.settled for tool in tools if tool.isVisible())

        super().wait()
        while not (settled() and self.window.session.idle):
            self.until(settled)
            super().wait()

    def do(self, *keys: str) -> None:
        for key in keys:
            self.press(key)
            self.wait()

    def turn_to(self, key: str):
        pages = self.window.workspace.pages
        QTest.mouseClick(pages.tabs, LEFT, pos=pages.tabs.tabRect(pages.keys.index(key)).center())
        self.wait()
        return pages.get(key)

    def click_cell(self, listing, row: int, column: int = 0, *, twice: bool = False) -> None:
        middle = listing.visualRect(listing.model().index(row, column)).center()
        QTest.mouseClick(listing.viewport(), LEFT, pos=middle)
        if twice:
            QTest.mouseDClick(listing.viewport(), LEFT, pos=middle)
        self.wait()

    def look_up(self, text: str) -> None:
        self.press("Ctrl+K")
        self.write(text)
        self.wait()

    def decisions(self) -> list[tuple[bytes, bool]]:
        sentences = self.project.sentences
        return [(one.gaps, one.confirmed) for one in sentences.stored(sentences.ids())]

    def cuts(self) -> list[str]:
        sentences = self.project.sentences
        return ["/".join(one.words) for one in sentences.judged(sentences.ids())]


def cells(listing, column: int = 0) -> list[str]:
    """A column as a screen reader would read it."""
    model = listing.model()
    return [model.index(row, column).data() for row in range(model.rowCount())]
