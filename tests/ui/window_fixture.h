#pragma once

#include "support/lines.h"
#include "support/scratch.h"
#include "ui/lines/lines_page.h"
#include "ui/window/main_window.h"
#include "ui/window/page_stack.h"

#include <QTimer>
#include <gmock/gmock.h>

#include <deque>

class QAbstractItemView;
class QComboBox;

namespace homeward::ui {

/// The real window, worked as a person works it. Every item model in it runs under QAbstractItemModelTester.
class Window : public testing::Test {
protected:
    using Answer = std::function<void(QWidget& dialog)>;

    void SetUp() override;
    void TearDown() override;

    /// Queues what to do in the next dialog or menu that opens. One that nobody expects fails the test.
    void expectDialog(Answer answer);
    void expectFileDialog(const QStringList& paths);
    void expectQuestion(const std::string& words, const QString& choice);
    void expectMenu(const QString& entry);

    /// Until the plan and all that follows it are there.
    void settle();
    static void waitFor(const std::function<bool()>& condition);

    void load(const Project& project);
    void showTab(int tab);
    void showPage(int number);
    void chooseMenu(const QString& menu, const QString& entry);

    /// Into whatever has the focus. Tabs and line ends are those keys.
    static void type(const QString& text);
    static void press(const QKeySequence& keys);
    static void click(QWidget& parent, const QString& buttonText);
    static void clickCell(QAbstractItemView& view, int row, int column, Qt::KeyboardModifiers modifiers = {});
    static void drag(QWidget& viewport, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});
    static void rightClick(QWidget& viewport, QPoint at);
    static void pick(QComboBox& box, const QString& entry);

    /// All the text of the visible labels and lists in a widget.
    static std::string textIn(const QWidget& widget);
    static void waitForText(const QWidget& widget, const std::string& words);
    std::string card(const QString& name) const;

    template <typename T>
    static T& child(const QWidget& parent, const QString& name = {}) {
        T* found = parent.findChild<T*>(name);
        if (found == nullptr) {
            throw std::runtime_error("no widget " + name.toStdString());
        }
        return *found;
    }

    QAbstractItemView& timetable(Terminal from) const;
    QWidget& view() const;
    QWidget& page() const { return *window->pages().currentWidget(); }
    Desk& desk() const { return window->desk(); }
    QStringList trips(Terminal from) const { return test::textsOf(test::tripsFrom(desk().project(), from)); }
    std::vector<RoundTrip> plan() const { return desk().planner.solution()->plan.value().roundTrips; }

    /// Two round trips from A of five hours each, which a pin can cross.
    static Project twoPairs();

    test::Scratch scratch;
    std::unique_ptr<MainWindow> window;

private:
    void answerDialog();

    std::deque<Answer> answers_;
    QTimer watcher_;
};

} // namespace homeward::ui
