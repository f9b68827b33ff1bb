#include "ui/print/duty_print.h"

#include "report/duties/duty_cards.h"
#include "report/duties/duty_exports.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "ui/drawing/theme.h"
#include "ui/print/pages.h"
#include "ui/print/roster_print.h"

namespace homeward::ui {
namespace {

/// Lays cards side by side, to be cut apart. One that is too long goes on in the next column.
class CardColumns {
public:
    CardColumns(Pages& pages, QString title, QString days, int columns)
        : pages_(pages), title_(std::move(title)), days_(std::move(days)), columns_(columns),
          column_(columns) {}

    void add(const Card& card) {
        const bool passesMidnight =
            std::ranges::any_of(card.lines, [](const Card::Line& line) { return line.time.contains(' '); });
        widestTime_ = passesMidnight ? "00:00 +0  " : "00:00  ";
        // A card that nearly fits is better a little smaller than cut in two.
        begin(card);
        for (pointSize_ = 9; pointSize_ > 7 && heightOf(card) > room_.height();) {
            pointSize_ -= 0.5;
        }
        for (const Card::Line& line : card.lines) {
            if (paint(line, true) > room_.height()) {
                begin({Text::tr("%1 (continued)").arg(card.title), card.subtitle, {}});
            }
            room_.setTop(room_.top() + paint(line, false));
        }
    }

private:
    static constexpr double margin = 7;

    void begin(const Card& card) {
        if (column_ == columns_) {
            page_ = pages_.begin(title_);
            column_ = 0;
        }
        const double width = page_.width() / columns_;
        room_ = {page_.left() + width * column_++, page_.top(), width, page_.height()};
        QPainter& painter = pages_.painter();
        painter.setPen(QPen(lightColours().muted, 0.5, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(room_);
        room_.adjust(margin, margin, -margin, -margin);
        for (const auto& [text, size, isBold] :
             {std::tuple(card.title, 12.0, true),
              {days_.isEmpty() ? card.subtitle : days_ + " · " + card.subtitle, 8.5, false}}) {
            QRectF used;
            pages_.setFont(size, isBold);
            painter.drawText(room_, Qt::TextWordWrap, text, &used);
            room_.setTop(used.bottom() + 4);
        }
    }

    double heightOf(const Card& card) {
        double height = 0;
        for (const Card::Line& line : card.lines) {
            height += paint(line, true);
        }
        return height;
    }

    /// Gives its height.
    double paint(const Card::Line& line, bool onlyMeasures) {
        QPainter& painter = pages_.painter();
        pages_.setFont(pointSize_, true);
        QRectF box =
            room_.adjusted(painter.boundingRect(room_, 0, widestTime_).width(), 0, 0, page_.height());
        pages_.setFont(pointSize_, line.isStressed);
        if (!onlyMeasures) {
            painter.drawText(room_, 0, line.time);
        }
        for (const auto& [text, size] : {std::pair(line.text, pointSize_), {line.detail, pointSize_ - 1}}) {
            if (text.isEmpty()) {
                continue;
            }
            pages_.setFont(size, line.isStressed);
            if (!onlyMeasures) {
                painter.drawText(box, Qt::TextWordWrap, text);
            }
            box.setTop(painter.boundingRect(box, Qt::TextWordWrap, text).bottom());
        }
        return box.top() - room_.top() + 1.5;
    }

    Pages& pages_;
    QString title_;
    QString days_;
    int columns_;
    int column_;
    double pointSize_ = 9;
    QString widestTime_;
    QRectF page_;
    QRectF room_;
};

void addDutyList(Pages& pages, const DutyReport& report, const QString& days) {
    QList<QStringList> rows = dutyRows(report);
    Pages::Table table{report.title(days), rows.takeFirst(), rows, {1.2, 1.3, 2.5, 2.4, 1.3, 1.3, 2.5, 5}};
    table.lead = report.summary();
    for (const QString& line : report.uncoveredLines() + report.breachLines() + report.warnings()) {
        table.lead << "! " + line;
    }
    pages.addTable(table);
    pages.addLines({checkedDutyRulesText(report.day().rulesOfADuty())});
}

} // namespace

void printDuties(QPagedPaintDevice& device, const DutyReport& report, const DutySheets& sheets,
                 const QString& days) {
    Pages pages(device, report.title(days) + " · " + printedText());
    if (sheets.hasList) {
        addDutyList(pages, report, days);
    }
    CardColumns cards(pages, Text::tr("Duty cards"), days,
                      2 + (report.day().runs.size() < 6 * report.schedule().duties.size() ? 2 : 0));
    for (int duty = 0; sheets.hasCards && duty < std::ssize(report.schedule().duties); ++duty) {
        if (sheets.onlyDuty.value_or(duty) == duty) {
            Card card = dutyCard(report, duty);
            if (const auto& breaches = report.verdict().duties[duty].breaches; !breaches.empty()) {
                card.lines << Card::Line{"!", breachesText(breaches), true};
            }
            cards.add(card);
        }
    }
    CardColumns boards(pages, Text::tr("Running boards"), days, 2);
    for (int block = 0; sheets.hasBoards && block < std::ssize(report.schedule().blocks); ++block) {
        boards.add(runningBoard(report, block));
    }
}

QByteArray dutiesPdf(const DutyReport& report, const DutySheets& sheets, const QString& days) {
    return pdfOf(report.title(), {}, [&](QPagedPaintDevice& pdf) { printDuties(pdf, report, sheets, days); });
}

} // namespace homeward::ui
