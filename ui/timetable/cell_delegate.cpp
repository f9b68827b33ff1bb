#include "ui/timetable/cell_delegate.h"

#include "project/trip_row.h"
#include "text/days.h"
#include "text/time_words.h"
#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QApplication>
#include <QCheckBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QWidgetAction>

namespace homeward::ui {
namespace {

void pickDays(QLineEdit* editor) {
    auto* menu = new QMenu(editor);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto write = [editor](Weekdays days) { editor->setText(daysText(days)); };
    for (const Weekdays days : {Weekdays::daily(), Weekdays::range(0, 4), Weekdays{5, 6}}) {
        menu->addAction(daysText(days), editor, [=] { write(days); });
    }
    menu->addSeparator();
    // Check boxes and not checkable actions, so that the menu stays open from one tick to the next.
    const auto ticked = std::make_shared<Weekdays>(parseDays(editor->text()).value_or(Weekdays::daily()));
    for (int day = 0; day < daysInWeek; ++day) {
        auto* box = new QCheckBox(languageLocale().standaloneDayName(day + 1));
        box->setChecked(ticked->has(day));
        box->setStyleSheet("padding: 3px 8px");
        QObject::connect(box, &QCheckBox::toggled, editor, [=](bool isOn) {
            *ticked = isOn ? *ticked | Weekdays{day} : *ticked & ~Weekdays{day};
            write(*ticked);
        });
        auto* action = new QWidgetAction(menu);
        action->setDefaultWidget(box);
        menu->addAction(action);
    }
    menu->popup(editor->mapToGlobal(editor->rect().bottomLeft()));
}

} // namespace

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    painter->fillRect(option.rect.left(), option.rect.bottom(), option.rect.width(), 1,
                      colours().tint(colours().border, 0.6));
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    auto* editor = new QLineEdit(parent);
    editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
    if (index.column() == static_cast<int>(TripField::Days)) {
        QAction* pick = localAction(editor, Text::tr("Pick days"), Qt::ALT | Qt::Key_Down,
                                    [editor] { pickDays(editor); });
        pick->setIcon(editor->style()->standardIcon(QStyle::SP_TitleBarUnshadeButton));
        editor->addAction(pick, QLineEdit::TrailingPosition);
    } else if (index.column() >= static_cast<int>(TripField::FirstDate)) {
        addCalendar(editor, index.column() >= static_cast<int>(TripField::ExceptDates) ? Picks::ManyDates
                                                                                       : Picks::OneDate);
    }
    return editor;
}

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    // Only once: a plan that arrives meanwhile must not wipe what is being typed.
    if (!editor->property("filled").toBool()) {
        editor->setProperty("filled", true);
        QStyledItemDelegate::setEditorData(editor, index);
    }
}

bool CellDelegate::eventFilter(QObject* editor, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    const bool stepsAside =
        (key == Qt::Key_Left || key == Qt::Key_Right) && editor->property(openedByTyping).toBool();
    if (key != Qt::Key_Return && key != Qt::Key_Enter && !stepsAside) {
        return QStyledItemDelegate::eventFilter(editor, event);
    }
    // At once, where Qt would queue it and let fast typing land in the closing editor.
    auto* widget = qobject_cast<QWidget*>(editor);
    Q_EMIT commitData(widget);
    Q_EMIT closeEditor(widget, !stepsAside            ? SubmitModelCache
                               : key == Qt::Key_Right ? EditNextItem
                                                      : EditPreviousItem);
    return true;
}

} // namespace homeward::ui
