"""Driving a playground as a reader does, for the tests in this folder."""

from playwright.sync_api import expect

from nearopt.contract import saving


class Ground:
    def __init__(self, tab):
        self.tab, self.root = tab, tab.locator("[data-playground]").first
        self.message = self.root.get_by_role("alert")
        self.status = self.root.locator(".np-status")

    def settle(self):
        expect(self.root).not_to_have_attribute("aria-busy", "true")

    def button(self, name):
        return self.root.get_by_role("button", name=name, exact=True)

    def press(self, name):
        self.button(name).click()
        self.settle()

    def box(self, label):
        return self.root.get_by_label(label, exact=True)

    def type(self, label, text):
        self.box(label).fill(text)
        self.box(label).press("Enter")
        self.settle()

    def choose(self, label, option):
        self.box(label).select_option(label=option)
        self.settle()

    def handle(self, key):
        return self.root.locator(f'[data-handle="{key}"]')

    def centre(self, handle):
        handle.scroll_into_view_if_needed()
        box = handle.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def drag(self, handle, across, down):
        x, y = self.centre(handle)
        self.tab.mouse.move(x, y)
        self.tab.mouse.down()
        self.tab.mouse.move(x + across, y + down, steps=4)
        self.tab.mouse.up()
        self.settle()

    def drop(self, handle, target):
        (x, y), (to_x, to_y) = self.centre(handle), self.centre(target)
        self.drag(handle, to_x - x, to_y - y)

    def key(self, *keys):
        for key in keys:
            self.tab.keyboard.press(key)
        self.settle()

    def write(self, code):
        if not self.box("Your algorithm").is_visible():
            self.root.get_by_text("Write your own algorithm").click()
        self.box("Your algorithm").fill(code)

    @property
    def instance(self):
        return saving.loads(self.box("The input as text").input_value())[1]

    @property
    def values(self):
        rows = self.root.locator("[data-algorithm][data-value]").evaluate_all(
            "rows => rows.map(({ dataset }) => [dataset.algorithm, dataset.value])"
        )
        return {name: float(value) for name, value in rows}
