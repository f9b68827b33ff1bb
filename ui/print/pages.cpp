#include "ui/print/pages.h"

#include "project/import_edits.h"
#include "text/direction.h"
#include "ui/drawing/theme.h"

#include <numeric>

namespace homeward::ui {
namespace {

constexpr double pixelsPerInch = 96;
constexpr double widthOfA4 = 1050; ///< Within the margins.
constexpr double footerLineHeight = 18;
constexpr double smallPrintSize = 6.5;
constexpr double padding = 2;
constexpr double keyHeight = 18;
constexpr double leastShrunk = 0.6;
constexpr int wrapping = Qt::TextWordWrap | Qt::TextWrapAnywhere;

void shrinkFont(QPainter& painter, double share) {
    QFont font = painter.font();
    font.setPointSizeF(font.pointSizeF() * share);
    painter.setFont(font);
}

/// A chart's mark stays on its lines and may use its cell's padding. Sets the font, and gives the text's
/// flags.
int fitMark(QPainter& painter, const QString& text, const QRectF& box) {
    const double width = painter.boundingRect(box, 0, text).width();
    if (width > box.width() + 2 * padding - 1) {
        shrinkFont(painter, (box.width() + padding) / std::max(1.0, width));
    }
    return Qt::TextDontClip;
}

/// The same for prose. A word that is too wide shrinks, and is broken only if it would get too small.
int fitWords(QPainter& painter, const QString& text, const QRectF& box, bool mayBreak) {
    const auto width = [&] { return painter.boundingRect(box, Qt::TextWordWrap, text).width(); };
    if (width() <= box.width()) {
        return Qt::TextWordWrap;
    }
    // Fonts come in steps, so this aims a little lower.
    if (const double share = (box.width() - 2 * padding) / std::max(1.0, width()); share > leastShrunk) {
        shrinkFont(painter, share);
    }
    return mayBreak && width() > box.width() ? wrapping : Qt::TextWordWrap;
}

} // namespace

Pages::Pages(QPagedPaintDevice& device, const QString& footer, QString smallPrint)
    : device_(device), painter_(&device), dotsPerPixel_(device.logicalDpiX() / pixelsPerInch),
      scale_(std::max(dotsPerPixel_, std::max(device.width(), device.height()) / widthOfA4)),
      footer_(leftToRight(footer)), smallPrint_(std::move(smallPrint)), room_(wholePage()),
      isUpright_(device.width() < device.height()) {
    painter_.scale(scale_, scale_);
    painter_.setLayoutDirection(Qt::LeftToRight);
}

double Pages::footerHeight() {
    setFont(smallPrintSize);
    return footerLineHeight +
           (smallPrint_.isEmpty()
                ? 0
                : painter_.boundingRect(wholePage(), Qt::TextWordWrap, smallPrint_).height());
}

QRectF Pages::wholePage() const {
    return {0, 0, device_.width() / scale_, device_.height() / scale_};
}

void Pages::setFont(double pointSize, bool isBold) {
    QFont font;
    font.setPointSizeF(pointSize / dotsPerPixel_);
    font.setWeight(isBold ? QFont::DemiBold : QFont::Normal);
    painter_.setFont(font);
    painter_.setPen(lightColours().text);
}

QRectF Pages::begin(const QString& title, bool isUpright) {
    // The first page has begun with the painter, and lies as the device did then.
    if (count_++ > 0) {
        if (std::exchange(isUpright_, isUpright) != isUpright) {
            device_.setPageOrientation(isUpright ? QPageLayout::Portrait : QPageLayout::Landscape);
        }
        device_.newPage();
    }
    title_ = title;
    room_ = wholePage();
    setFont(8);
    painter_.drawText(room_, Qt::AlignRight | Qt::AlignBottom, QString::number(count_));
    painter_.drawText(room_.adjusted(0, 0, -40, 0), Qt::AlignBottom, footer_);
    setFont(smallPrintSize);
    painter_.drawText(room_.adjusted(0, 0, 0, padding - footerLineHeight), Qt::AlignBottom | Qt::TextWordWrap,
                      smallPrint_);
    setFont(12, true);
    QRectF used;
    painter_.drawText(room_, Qt::TextWordWrap, leftToRight(title), &used);
    room_.adjust(0, used.height() + 10, 0, -footerHeight());
    return room_;
}

double Pages::paintRow(const Table& table, qsizetype row, bool onlyMeasures, double higherBy) {
    QStringList cells;
    std::ranges::transform(row < 0 ? table.header : table.rows[row], std::back_inserter(cells), leftToRight);
    const double unit = room_.width() / std::accumulate(table.shares.begin(), table.shares.end(), 0.0);
    setFont(table.pointSize, row < 0 && !table.isChart);
    if (QFont font = painter_.font(); table.isChart) {
        font.setStretch(QFont::SemiCondensed);
        painter_.setFont(font);
    }
    const QFont usual = painter_.font();
    const auto fitCell = [&](qsizetype column, const QRectF& box) {
        painter_.setFont(usual);
        const int alignment = (column == 0 ? Qt::AlignLeft : table.alignment) | Qt::AlignVCenter;
        return alignment |
               (table.isChart && column > 0 ? fitMark(painter_, cells[column], box)
                                            : fitWords(painter_, cells[column], box, !table.isChart));
    };
    double height = 0;
    for (qsizetype column = 0; column < cells.size(); ++column) {
        const QRectF box(0, 0, table.shares[column] * unit - 2 * padding, wholePage().height());
        const int wrap = fitCell(column, box);
        height = std::max(height, painter_.boundingRect(box, wrap, cells[column]).height() + 2 * padding);
    }
    painter_.setFont(usual);
    height = table.isChart
                 ? std::max(height, painter_.boundingRect(wholePage(), 0, "0\n0").height() + 2 * padding)
                 : height;
    height += higherBy;
    QRectF box(room_.left(), room_.top(), 0, height);
    for (qsizetype column = 0; !onlyMeasures && column < cells.size(); ++column) {
        box.setRect(box.right(), box.top(), table.shares[column] * unit, height);
        const auto fill = table.fills.find({row, column});
        painter_.setPen(QPen(lightColours().tint(lightColours().muted, 0.6), 0.5));
        painter_.setBrush(fill != table.fills.end() ? QBrush(fill->second)
                          : row < 0                 ? QBrush(lightColours().night)
                                                    : Qt::NoBrush);
        painter_.drawRect(box);
        painter_.setPen(lightColours().text);
        const QRectF inner = box.adjusted(padding, 0, -padding, 0);
        painter_.drawText(inner, fitCell(column, inner), cells[column]);
        painter_.setFont(usual);
    }
    room_.setTop(room_.top() + (onlyMeasures ? 0 : height));
    return height;
}

double Pages::spareHeight(const Table& table, const QStringList& linesUnder, const Key& key) {
    double height = footerHeight() + (key.empty() ? 0 : keyHeight);
    setFont(12, true);
    height += painter_.boundingRect(wholePage(), Qt::TextWordWrap, table.title).height() + 10;
    setFont(8);
    height +=
        painter_.boundingRect(wholePage(), Qt::TextWordWrap, (table.lead + linesUnder).join('\n')).height() +
        (linesUnder.isEmpty() ? 2 : 8);
    for (qsizetype row = -1; row < table.rows.size(); ++row) {
        height += paintRow(table, row, true);
    }
    return wholePage().height() - height;
}

void Pages::paintKey(const Key& key) {
    setFont(8);
    QRectF line(room_.left(), room_.top() + 4, room_.width(), keyHeight - 4);
    for (const auto& [colour, text] : key) {
        painter_.setBrush(colour);
        painter_.drawRect(QRectF(line.left(), line.top() + 2, 18, 10));
        QRectF used;
        painter_.drawText(line.adjusted(23, 0, 0, 0), Qt::AlignVCenter, text, &used);
        line.setLeft(used.right() + 16);
    }
    room_.setTop(room_.top() + keyHeight);
}

void Pages::addTable(const Table& table, const QStringList& linesUnder, const Key& key) {
    begin(table.title, table.isUpright);
    constexpr double margin = 12;
    const double higherBy = table.growsBy == 0 || table.rows.isEmpty()
                                ? 0
                                : std::clamp((spareHeight(table, linesUnder, key) - margin) /
                                                 static_cast<double>(table.rows.size()),
                                             0.0, table.growsBy);
    if (!table.lead.isEmpty()) {
        room_.setTop(room_.top() - 10);
        addLines(table.lead);
        room_.setTop(room_.top() + 4);
    }
    paintRow(table, -1, false);
    for (qsizetype row = 0; row < table.rows.size(); ++row) {
        if (paintRow(table, row, true) > room_.height()) {
            begin(table.title, table.isUpright);
            paintRow(table, -1, false);
        }
        paintRow(table, row, false, higherBy);
    }
    if (!key.empty()) {
        paintKey(key);
    }
    if (!linesUnder.isEmpty()) {
        addLines(linesUnder);
    }
}

void Pages::addLines(const QStringList& lines) {
    room_.setTop(room_.top() + 6);
    for (const QString& line : lines) {
        setFont(8);
        const double height = painter_.boundingRect(room_, Qt::TextWordWrap, line + ' ').height();
        if (height > room_.height()) {
            begin(title_, isUpright_);
            setFont(8);
        }
        painter_.drawText(room_, Qt::TextWordWrap, leftToRight(line));
        room_.setTop(room_.top() + height);
    }
}

} // namespace homeward::ui
