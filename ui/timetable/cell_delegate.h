#pragma once

#include <QStyledItemDelegate>

namespace homeward::ui {

/// Rules a timetable's rows, and gives the editor of days a menu to tick them in.
class CellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// An editor's property. With it, Left and Right leave the cell, as they do in a spreadsheet.
    static constexpr auto openedByTyping = "openedByTyping";

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;

protected:
    bool eventFilter(QObject* editor, QEvent* event) override;
};

} // namespace homeward::ui
