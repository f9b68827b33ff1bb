#include "ui/import/import_outcome.h"

#include "report/plan_words.h"
#include "text/time_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QBoxLayout>
#include <QDialog>
#include <QFileInfo>
#include <QHeaderView>
#include <QListWidget>
#include <QPushButton>
#include <QTableView>

namespace homeward::ui {

ImportOutcome::ImportOutcome(QDialog* dialog, bool canAdd)
    : messages_(new QListWidget), add_(button(Text::tr("Add to the open line"),
                                              [this, dialog] {
                                                  adds_ = true;
                                                  dialog->accept();
                                              })),
      replace_(button(canAdd ? Text::tr("Replace the open line") : Text::tr("Import"),
                      [dialog] { dialog->accept(); })),
      buttons_(widgetOf(
          rowOf({nullptr, add_, replace_, button(Text::tr("Cancel"), [dialog] { dialog->reject(); })}))) {
    makePrimary(replace_);
    add_->setVisible(canAdd);
    QBoxLayout* both = rowOf({});
    for (const Terminal from : terminals) {
        auto* table = new QTableView;
        titles_[from] = new ShortLabel;
        trips_[from] = new GridModel(this);
        table->setModel(trips_[from]);
        styleAsList(table,
                    from == Terminal::A ? Text::tr("The way out, A → B") : Text::tr("The way back, B → A"));
        table->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("00:00 +1") + 26);
        // Trips of a feed may differ only at the end of their names.
        table->setTextElideMode(Qt::ElideMiddle);
        table->setWordWrap(false);
        makeHeading(titles_[from], 1);
        both->addLayout(columnOf({titles_[from], table}), 1);
    }
    messages_->setObjectName("messages");
    messages_->setAccessibleName(Text::tr("Questions and warnings"));
    messages_->setWordWrap(true);
    messages_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    messages_->setFixedHeight(5 * fontMetrics().lineSpacing() + 6);
    setLayout(columnOf({messages_, widgetOf(both)}));
}

void ImportOutcome::show(Imported imported, const Problems& doubts) {
    imported_ = std::move(imported);
    const ByTerminal<QString> names =
        imported_.names.a.isEmpty() ? ByTerminal<QString>{"A", "B"} : imported_.names;
    for (const Terminal from : terminals) {
        QList<QStringList> rows;
        int runs = 0;
        for (const TripRow& row : std::as_const(imported_.trips[from])) {
            rows << QStringList{
                row.name, fieldKey(row, TripField::Departs), fieldKey(row, TripField::Arrives),
                row.days.value ? daysText(*row.days.value) : "?", fieldKey(row, TripField::Breaks)};
            runs += row.days.value.value_or(Weekdays{}).count();
        }
        QStringList titles{Text::tr("Trip"), Text::tr("Departs"), Text::tr("Arrives"), Text::tr("Days")};
        if (std::ranges::any_of(rows, [](const QStringList& cells) { return !cells.back().isEmpty(); })) {
            titles << Text::tr("Breaks");
        }
        trips_[from]->showRows(titles, rows);
        titles_[from]->setText(Text::tr("%n trip(s), %1 a week: %2", nullptr, static_cast<int>(rows.size()))
                                   .arg(QString::number(runs), directionText(names, from)));
    }

    messages_->clear();
    const auto list = [&](Problems problems, const QString& mark, const QColor& colour) {
        for (Problem& problem : problems) {
            problem.place.file = QFileInfo(problem.place.file).fileName();
        }
        for (const QString& line : describe(problems, 200)) {
            (new QListWidgetItem(mark + ' ' + line, messages_))->setForeground(colour);
        }
    };
    list(doubts, "?", colours().caution);
    list(imported_.errors, "!", colours().alert);
    list(imported_.remarks, "·", colours().text);
    messages_->setVisible(messages_->count() > 0);

    const bool isUsable =
        imported_.errors.empty() && !(imported_.trips.a.isEmpty() && imported_.trips.b.isEmpty());
    if (add_->isVisibleTo(buttons_)) {
        replace_->setText(imported_.trips.a.isEmpty() == imported_.trips.b.isEmpty()
                              ? Text::tr("Replace the open line")
                              : Text::tr("Replace this direction"));
    }
    add_->setEnabled(isUsable);
    replace_->setEnabled(isUsable);
}

} // namespace homeward::ui
