#include "ui/lines/matrices/matrix_table.h"

#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace homeward::ui {
namespace {

class TileDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QRect tile = option.rect.adjusted(0, 0, -1, -1);
        const auto outline = static_cast<Qt::PenStyle>(index.data(MatrixTable::outlineRole).toInt());
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const QVariant ink = index.data(Qt::ForegroundRole);
        const QVariant paper = index.data(Qt::BackgroundRole);
        painter->save();
        painter->fillRect(tile, isSelected        ? colours().text
                                : paper.isValid() ? paper.value<QColor>()
                                                  : colours().card);
        painter->setPen(
            QPen(isSelected ? colours().card : colours().text, 2, outline, Qt::FlatCap, Qt::MiterJoin));
        painter->drawRect(QRectF(tile).adjusted(isSelected ? 3 : 1, isSelected ? 3 : 1, isSelected ? -3 : -1,
                                                isSelected ? -3 : -1));

        QFont font = option.font;
        font.setWeight(outline == Qt::NoPen ? QFont::Normal : QFont::DemiBold);
        painter->setFont(font);
        painter->setPen(isSelected ? colours().card : ink.isValid() ? ink.value<QColor>() : colours().text);
        const QString corner = index.data(MatrixTable::cornerRole).toString();
        painter->drawText(tile.adjusted(0, 0, corner.isEmpty() ? 0 : -9, 0), Qt::AlignCenter,
                          index.data().toString());
        font.setPointSizeF(font.pointSizeF() * 0.72);
        painter->setFont(font);
        painter->drawText(tile.adjusted(0, 3, -4, 0), Qt::AlignRight | Qt::AlignTop, corner);
        painter->restore();
    }
};

} // namespace

MatrixTable::MatrixTable(const QString& name) : model_(new GridModel(this)) {
    setModel(model_);
    setItemDelegate(new TileDelegate(this));
    setAccessibleName(name);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollMode(ScrollPerPixel);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setSectionsClickable(false);
        header->setTextElideMode(Qt::ElideRight);
    }
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 11);
    verticalHeader()->setMaximumWidth(220);
    localAction(this, Text::tr("Copy"), QKeySequence::Copy, [this] { copySelection(*this, false); });
}

void MatrixTable::showMatrix(GridModel::Source source, const QString& widest, bool hasTwoLineHeads) {
    model_->show(std::move(source));
    horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance(widest) + 26);
    horizontalHeader()->setFixedHeight((hasTwoLineHeads ? 2 : 1) * fontMetrics().lineSpacing() + 10);
    updateGeometries();
}

} // namespace homeward::ui
