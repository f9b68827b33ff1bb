#include "ui/month/roster_details.h"

#include "report/cover_words.h"
#include "report/date_words.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "ui/drawing/theme.h"

namespace homeward::ui {

RosterDetails::RosterDetails(RosterEditor& editor) : desk_(editor.desk()) {
    setObjectName("details");
    setAccessibleName(Text::tr("Details"));
    setWordWrap(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(9 * fontMetrics().lineSpacing() + 6);
    connect(this, &QListWidget::currentItemChanged, this, [&editor](const QListWidgetItem* item) {
        if (item != nullptr && item->data(Qt::UserRole).isValid()) {
            editor.choose({item->data(Qt::UserRole).toInt()});
        }
    });
}

void RosterDetails::showReport(const RosterReport& report) {
    constexpr std::size_t mostBreaches = 500;
    const QSignalBlocker quiet(this);
    clear();
    const auto addHeading = [this](const QString& text) {
        QFont bold = font();
        bold.setWeight(QFont::DemiBold);
        auto* item = new QListWidgetItem(text, this);
        item->setFont(bold);
        item->setFlags(Qt::ItemIsEnabled);
    };
    for (const roster::Breach& breach :
         std::span(report.breaches()).first(std::min(mostBreaches, report.breaches().size()))) {
        auto* item = new QListWidgetItem("! " + report.breachText(breach), this);
        item->setForeground(colours().alert);
        item->setData(Qt::UserRole, breach.roundTrip);
    }
    for (const QString& line : nearestMisses(report, desk_.project().rosters, desk_.now())) {
        (new QListWidgetItem("! " + line, this))->setForeground(colours().alert);
    }
    addHeading(Text::tr("Crews and their work"));
    for (const QString& line : report.summary() + report.idleLines().mid(0, 1)) {
        addItem("· " + line);
    }
    if (!report.roster().unusual.empty()) {
        addHeading(Text::tr("Dates that differ"));
    }
    for (const QString& line : unusualLines(report.roster().unusual)) {
        addItem("* " + line);
    }
    addHeading(Text::tr("What was checked"));
    addItem(checkedRulesText(report.roster().rules));
}

} // namespace homeward::ui
