#include "window_fixture.h"

#include "ui/lines/timetable/timetable_view.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QTabWidget>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>
#include <QtWidgets/qtestsupport_widgets.h>

namespace homeward::ui {
namespace {

void testModelsIn(const QWidget& widget) {
    for (QAbstractItemModel* model : widget.findChildren<QAbstractItemModel*>()) {
        if (model->inherits("QAbstractTableModel") || model->inherits("QSortFilterProxyModel")) {
            new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Warning,
                                         model);
        }
    }
}

QAction& entryOf(const QWidget& menu, const QString& start) {
    for (QAction* action : menu.actions()) {
        if (action->text().remove('&').startsWith(start) && action->isEnabled()) {
            return *action;
        }
    }
    throw std::runtime_error("no menu entry " + start.toStdString());
}

/// "Export>Chart" goes through a submenu.
void chooseIn(QMenu* menu, const QString& path) {
    for (const QString& step : path.split('>')) {
        if (menu == nullptr) {
            throw std::runtime_error("no submenu before " + step.toStdString());
        }
        Q_EMIT menu->aboutToShow();
        QAction& action = entryOf(*menu, step);
        menu = action.menu();
        if (menu == nullptr) {
            action.trigger();
        }
    }
}

} // namespace

void Window::SetUp() {
    window = std::make_unique<MainWindow>();
    // The tests' rosters are of 2027, and the window treats a day that is past differently.
    desk().clock = [] { return QDateTime({2026, 12, 21}, {9, 0}); };
    window->resize(1280, 720);
    window->show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
    testModelsIn(*window);
    QObject::connect(&watcher_, &QTimer::timeout, [this] { answerDialog(); });
    watcher_.start(5);
}

void Window::TearDown() {
    EXPECT_TRUE(answers_.empty()) << "a dialog that was expected never opened";
    window.reset();
}

void Window::answerDialog() {
    QWidget* popup = QApplication::activePopupWidget();
    QWidget* dialog = qobject_cast<QMenu*>(popup) != nullptr ? popup : QApplication::activeModalWidget();
    if (dialog == nullptr || dialog->inherits("QProgressDialog") || dialog->property("answered").toBool()) {
        return;
    }
    dialog->setProperty("answered", true);
    // Outside the timer's own call, so that it goes on firing for dialogs that the answer opens.
    QTimer::singleShot(0, dialog, [this, dialog] {
        try {
            if (answers_.empty()) {
                throw std::runtime_error("an unexpected dialog: " + dialog->windowTitle().toStdString() +
                                         " " + textIn(*dialog));
            }
            const Answer answer = answers_.front();
            answers_.pop_front();
            if (!dialog->inherits("QFileDialog")) {
                testModelsIn(*dialog);
            }
            answer(*dialog);
        } catch (const std::exception& error) {
            ADD_FAILURE() << error.what();
            dialog->close();
        }
    });
}

void Window::expectDialog(Answer answer) {
    answers_.push_back(std::move(answer));
}

void Window::expectFileDialog(const QStringList& paths) {
    expectDialog([paths](QWidget& dialog) {
        auto& name = child<QLineEdit>(dialog, "fileNameEdit");
        name.setText(paths.size() == 1 ? paths[0] : '"' + paths.join("\" \"") + '"');
        qobject_cast<QDialog*>(&dialog)->accept();
    });
}

void Window::expectQuestion(const std::string& words, const QString& choice) {
    expectDialog([=](QWidget& dialog) {
        EXPECT_THAT(textIn(dialog), testing::HasSubstr(words));
        click(dialog, choice);
    });
}

void Window::expectMenu(const QString& entry) {
    expectDialog([entry](QWidget& menu) {
        menu.hide();
        chooseIn(qobject_cast<QMenu*>(&menu), entry);
    });
}

void Window::waitFor(const std::function<bool()>& condition) {
    // Long enough for a search in the background, under the sanitizers, on a busy machine.
    if (!QTest::qWaitFor(condition, 200'000)) {
        throw std::runtime_error("waited in vain");
    }
}

void Window::settle() {
    waitFor([&] { return answers_.empty() && desk().planner.isIdle(); });
    window->activateWindow();
    waitFor([&] { return window->isActiveWindow(); });
    // Widgets that were just made are shown, and then laid out, in later turns of the loop.
    for (int turn = 0; turn < 3; ++turn) {
        QApplication::processEvents();
    }
}

void Window::load(const Project& project) {
    desk().document.reset(project);
    settle();
}

void Window::showTab(int tab) {
    press(QString("Ctrl+%1").arg(tab + 1));
    ASSERT_EQ(window->lines().tabs().currentIndex(), tab);
    settle();
}

void Window::showPage(int number) {
    press(QString("Alt+%1").arg(number + 1));
    ASSERT_EQ(window->pages().currentIndex(), number);
    settle();
}

void Window::chooseMenu(const QString& menu, const QString& entry) {
    chooseIn(entryOf(*window->menuBar(), menu).menu(), entry);
    settle();
}

void Window::type(const QString& text) {
    for (const QChar key : text) {
        QTest::keyClick(QApplication::focusWidget(), key == '\n' ? '\r' : key.toLatin1());
    }
}

void Window::press(const QKeySequence& keys) {
    QTest::keySequence(QApplication::focusWidget() != nullptr ? QApplication::focusWidget()
                                                              : QApplication::activeWindow(),
                       keys);
}

void Window::click(QWidget& parent, const QString& buttonText) {
    for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
        if (button->text().startsWith(buttonText) && button->isVisible() && button->isEnabled()) {
            QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
            return;
        }
    }
    throw std::runtime_error("no button " + buttonText.toStdString());
}

void Window::clickCell(QAbstractItemView& view, int row, int column, Qt::KeyboardModifiers modifiers) {
    const QModelIndex cell = view.model()->index(row, column);
    view.scrollTo(cell);
    view.setFocus();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers, view.visualRect(cell).center());
}

void Window::drag(QWidget& viewport, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
    QTest::mousePress(&viewport, Qt::LeftButton, {}, from);
    QMouseEvent move(QEvent::MouseMove, to, viewport.mapToGlobal(to), Qt::NoButton, Qt::LeftButton,
                     modifiers);
    QApplication::sendEvent(&viewport, &move);
    viewport.repaint();
    QTest::mouseRelease(&viewport, Qt::LeftButton, modifiers, to);
}

void Window::rightClick(QWidget& viewport, QPoint at) {
    QTest::mouseClick(&viewport, Qt::RightButton, {}, at);
    QContextMenuEvent event(QContextMenuEvent::Mouse, at, viewport.mapToGlobal(at));
    QApplication::sendEvent(&viewport, &event);
}

void Window::pick(QComboBox& box, const QString& entry) {
    const int index = box.findText(entry, Qt::MatchStartsWith);
    ASSERT_GE(index, 0) << entry;
    box.showPopup();
    box.view()->setCurrentIndex(box.model()->index(index, 0));
    QTest::keyClick(box.view(), Qt::Key_Return);
}

std::string Window::textIn(const QWidget& widget) {
    QStringList texts;
    for (const QLabel* label : widget.findChildren<QLabel*>()) {
        if (label->isVisible() && !label->text().isEmpty()) {
            texts << label->text();
        }
    }
    for (const QListWidget* list :
         widget.findChildren<QListWidget*>(QRegularExpression("details|messages"))) {
        for (int row = 0; row < list->count() && list->isVisible(); ++row) {
            texts << list->item(row)->text();
        }
    }
    return texts.join('|').toStdString();
}

void Window::waitForText(const QWidget& widget, const std::string& words) {
    if (!QTest::qWaitFor([&] { return textIn(widget).find(words) != std::string::npos; }, 60'000)) {
        throw std::runtime_error("waited in vain for " + words + " in " + textIn(widget));
    }
}

std::string Window::card(const QString& name) const {
    return child<QWidget>(*window, name).accessibleDescription().toStdString();
}

QAbstractItemView& Window::timetable(Terminal from) const {
    return window->lines().timetable(from);
}

QWidget& Window::view() const {
    return *window->lines().tabs().currentWidget();
}

Project Window::twoPairs() {
    return test::projectOf({"1 06:00 08:00", "2 12:00 14:00"}, {"3 09:00 11:00", "4 15:00 17:00"});
}

} // namespace homeward::ui
