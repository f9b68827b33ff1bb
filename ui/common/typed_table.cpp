#include "ui/common/typed_table.h"

#include "formats/table.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QAction>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>

namespace homeward::ui {

namespace {

/// An editor's property. With it, Left and Right leave the cell, as they do in a spreadsheet.
constexpr auto openedByTyping = "openedByTyping";

class CellDelegate : public QStyledItemDelegate {
public:
    CellDelegate(QObject* parent, TypedTable::AddPicker addPicker)
        : QStyledItemDelegate(parent), addPicker_(std::move(addPicker)) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        painter->fillRect(option.rect.left(), option.rect.bottom(), option.rect.width(), 1,
                          colours().tint(colours().border, 0.6));
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* editor = new QLineEdit(parent);
        editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
        addPicker_(editor, index.column());
        return editor;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        // Only once: a plan that arrives meanwhile must not wipe what is being typed.
        if (!editor->property("filled").toBool()) {
            editor->setProperty("filled", true);
            QStyledItemDelegate::setEditorData(editor, index);
        }
    }

protected:
    bool eventFilter(QObject* editor, QEvent* event) override {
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

private:
    TypedTable::AddPicker addPicker_;
};

} // namespace

TypedTable::TypedTable(AddPicker addPicker) {
    setItemDelegate(new CellDelegate(this, std::move(addPicker)));
    styleAsList(this, {});
    setSelectionBehavior(SelectItems);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(true);
    horizontalHeader()->setStretchLastSection(false);
}

void TypedTable::goTo(int row, int column) {
    setFocus();
    selectionModel()->setCurrentIndex(model()->index(row, column), QItemSelectionModel::ClearAndSelect);
    scrollTo(currentIndex());
}

bool TypedTable::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event) {
    const bool hasOpened = QTableView::edit(index, trigger, event);
    if (QWidget* editor = hasOpened && trigger == AnyKeyPressed ? indexWidget(index) : nullptr) {
        editor->setProperty(openedByTyping, true);
    }
    return hasOpened;
}

QModelIndex TypedTable::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    const int row = currentIndex().row();
    const int column = currentIndex().column();
    // An invalid index hands the focus on, so that Tab never traps the keyboard.
    if (action == MoveNext && column >= lastField()) {
        tabbedFrom_.reset();
        return model()->index(row + 1, 0);
    }
    if (action == MovePrevious && column == 0) {
        return model()->index(row - 1, lastField());
    }
    tabbedFrom_ = action == MoveNext && column >= 0 ? tabbedFrom_.value_or(column) : std::optional<int>();
    const QModelIndex next = QTableView::moveCursor(action, modifiers);
    // A column that takes no typing may have been moved to the front.
    return next.column() > lastField()
               ? next.siblingAtColumn(horizontalHeader()->visualIndex(next.column()) == 0 ? 0 : lastField())
               : next;
}

void TypedTable::moveDown() {
    const int row = std::min(currentIndex().row() + 1, model()->rowCount() - 1);
    const std::optional<int> from = std::exchange(tabbedFrom_, std::nullopt);
    goTo(row, from && returnsFromTabs(row) ? *from : currentIndex().column());
}

void TypedTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    // The next cell opens when a key is typed, and not before.
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint == QAbstractItemDelegate::SubmitModelCache) {
        moveDown();
    } else if (hint == QAbstractItemDelegate::EditNextItem ||
               hint == QAbstractItemDelegate::EditPreviousItem) {
        if (const QModelIndex next =
                moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious, {});
            next.isValid()) {
            goTo(next.row(), next.column());
        }
    }
}

void TypedTable::keyPressEvent(QKeyEvent* event) {
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && state() != EditingState) {
        moveDown();
    } else if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ShiftModifier) {
        selectionModel()->select(currentIndex(), QItemSelectionModel::Select | QItemSelectionModel::Rows);
    } else if (event->key() == Qt::Key_Down && event->modifiers() == Qt::AltModifier) {
        edit(currentIndex(), AllEditTriggers, nullptr);
        if (const QWidget* editor = indexWidget(currentIndex());
            editor != nullptr && !editor->actions().isEmpty()) {
            editor->actions().front()->trigger();
        }
    } else {
        QTableView::keyPressEvent(event);
    }
}

void TypedTable::mousePressEvent(QMouseEvent* event) {
    tabbedFrom_.reset();
    QTableView::mousePressEvent(event);
}

QList<QStringList> blockOf(const Table& table) {
    QList<QStringList> block;
    for (int row = 0; row < table.rows(); ++row) {
        QStringList cells;
        for (int column = 0; column < table.columns(); ++column) {
            cells << table.at(row, column).text;
        }
        if (!cells.join(QString()).isEmpty()) {
            block << cells;
        }
    }
    return block;
}

} // namespace homeward::ui
