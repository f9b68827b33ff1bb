#include "ui/import/company_dialog.h"

#include "project/company.h"
#include "project/company_edits.h"
#include "project/import_edits.h"
#include "report/company_words.h"
#include "report/route_words.h"
#include "text/vocabulary.h"
#include "ui/common/grid_model.h"
#include "ui/common/job_progress.h"
#include "ui/common/widgets.h"
#include "ui/import/message_list.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>

namespace homeward::ui {
namespace {

QList<int> tickedIn(const QListWidget& list) {
    QList<int> rows;
    for (int row = 0; row < list.count(); ++row) {
        if (list.item(row)->checkState() == Qt::Checked) {
            rows << row;
        }
    }
    return rows;
}

} // namespace

CompanyDialog::CompanyDialog(QWidget* parent, CompanySource source, const Project& open, bool offersOneLine)
    : QDialog(parent), source_(std::move(source)), routes_(new QListWidget), depots_(new QListWidget),
      title_(new ShortLabel), lines_(new GridModel(this)), merge_(new QCheckBox(Text::tr("Merge them"))),
      likeNames_(paragraph()), messages_(new MessageList),
      add_(button(Text::tr("Add to the open project"), [this] { done(Add); })),
      replace_(button(open.isEmpty() ? Text::tr("Import") : Text::tr("Open as a new project"),
                      [this] { done(Replace); })) {
    setWindowTitle(Text::tr("Import a company"));
    if (!open.isEmpty()) {
        const ById<PlaceId, QString> names = placeNames(open);
        openPlaces_ = {names.begin(), names.end()};
    }
    routes_->setObjectName("routes");
    depots_->setObjectName("depots");
    auto* table = new QTableView;
    table->setModel(lines_);
    styleAsList(table, Text::tr("Lines"));
    table->setWordWrap(true);
    lines_->showRows({Text::tr("Line"), {}, {}}, {});
    makeHeading(title_);
    merge_->setChecked(true);
    QBoxLayout* offer = rowOf({likeNames_, merge_});
    offer->setStretchFactor(likeNames_, 1);
    QPushButton* oneLine = linkButton(Text::tr("Only one line…"), [this] { done(OneLine); });
    QWidget* lists =
        widgetOf(rowOf({makeList(routes_, Text::tr("Routes to take"), source_.routes),
                        makeList(depots_, Text::tr("Depots, where crews are based"), source_.depots),
                        widgetOf(columnOf({title_, table}))}));
    QBoxLayout* column =
        columnOf({lists, widgetOf(offer), messages_,
                  widgetOf(rowOf({oneLine, makeRadius(), new JobProgress(job_, Text::tr("Reading…")), nullptr,
                                  add_, replace_, button(Text::tr("Cancel"), [this] { reject(); })}))},
                 10);
    column->setStretchFactor(lists, 1);
    setLayout(column);
    oneLine->setVisible(offersOneLine);
    add_->setVisible(!open.isEmpty());
    makePrimary(open.isEmpty() ? replace_ : add_);
    resize(1120, 620);

    connect(lines_, &GridModel::modelReset, table, [table] {
        table->horizontalHeader()->setStretchLastSection(false);
        table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
        table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
        table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    });
    connect(merge_, &QCheckBox::toggled, this, &CompanyDialog::read);
    connect(&job_, &Job::failed, this, [this](const Problems& problems) { show({{.errors = problems}}); });
    likeNames_->parentWidget()->hide();
    read();
}

QWidget* CompanyDialog::makeRadius() {
    radius_ = new QSpinBox;
    radius_->setObjectName("radius");
    radius_->setAccessibleName(Text::tr("Stops are one place within"));
    radius_->setRange(0, 5000);
    radius_->setSingleStep(100);
    radius_->setSuffix(' ' + Text::tr("m", "metres"));
    radius_->setValue(source_.placeRadius.value_or(0));
    connect(radius_, &QSpinBox::valueChanged, this, &CompanyDialog::read);
    QWidget* row = widgetOf(rowOf({plainLabel(radius_->accessibleName(), Tone::Muted), radius_}));
    if (!source_.placeRadius) {
        row->hide();
    }
    return row;
}

bool CompanyDialog::mergesPlaces() const {
    return merge_->isChecked() && !outcome_.likeNames.isEmpty();
}

QWidget* CompanyDialog::makeList(QListWidget* list, const QString& title,
                                 const QList<CompanySource::Entry>& entries) {
    list->setAccessibleName(title);
    list->setUniformItemSizes(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const auto& [text, isChosen] : entries) {
        auto* item = new QListWidgetItem(text, list);
        item->setCheckState(isChosen ? Qt::Checked : Qt::Unchecked);
        item->setToolTip(plainTooltip(text));
    }
    connect(list, &QListWidget::itemChanged, this, &CompanyDialog::read);
    auto* search = new QLineEdit;
    search->setPlaceholderText(Text::tr("Search by name"));
    search->setAccessibleName(title);
    search->setClearButtonEnabled(true);
    connect(search, &QLineEdit::textChanged, list, [list](const QString& text) {
        for (int row = 0; row < list->count(); ++row) {
            list->setRowHidden(row, !fold(list->item(row)->text()).contains(fold(text)));
        }
    });
    const auto tickShown = [this, list](Qt::CheckState state) {
        const QSignalBlocker blocker(list);
        for (int row = 0; row < list->count(); ++row) {
            list->item(row)->setCheckState(list->isRowHidden(row) ? list->item(row)->checkState() : state);
        }
        read();
    };
    QLabel* heading = plainLabel(title);
    makeHeading(heading);
    QBoxLayout* head = rowOf({heading, nullptr});
    if (list == routes_) {
        head->addWidget(linkButton(Text::tr("All"), [tickShown] { tickShown(Qt::Checked); }));
        head->addWidget(
            linkButton(Text::tr("None", "of the routes"), [tickShown] { tickShown(Qt::Unchecked); }));
    }
    return widgetOf(columnOf({widgetOf(head), search, list}));
}

void CompanyDialog::read() {
    add_->setEnabled(false);
    replace_->setEnabled(false);
    job_.start(
        [take = source_.read, routes = tickedIn(*routes_), depots = tickedIn(*depots_), known = openPlaces_,
         radius = radius_->value(), merges = merge_->isChecked()](const Watch& watch) {
            Outcome outcome{take(routes, depots, radius, watch)};
            if (outcome.company.lines.isEmpty()) {
                return outcome;
            }
            Project project;
            takeImport(project, outcome.company);
            // A feed's places are told apart by where they lie.
            outcome.likeNames =
                outcome.company.feed ? QList<QStringList>() : likeNames(known + namesInUse(project));
            if (merges && !outcome.likeNames.isEmpty()) {
                mergeLikePlaces(project);
            }
            outcome.project = project;
            outcome.unreachable = known.isEmpty() ? unreachablePlaces(project) : QStringList();
            return outcome;
        },
        [this](Outcome outcome) { show(std::move(outcome)); });
}

void CompanyDialog::show(Outcome outcome) {
    outcome_ = std::move(outcome);
    const Imported& company = outcome_.company;
    QList<QStringList> rows;
    for (const ProjectLine& line :
         outcome_.project.isEmpty() ? QList<ProjectLine>() : outcome_.project.lines) {
        const QString routes = routesText(routesOf(outcome_.project, line));
        rows.push_back({lineTitle(outcome_.project, line) + (routes.isEmpty() ? routes : '\n' + routes),
                        QString::number(line.out().trips.size()), QString::number(line.back().trips.size())});
    }
    title_->setText(rows.isEmpty() ? Text::tr("%n line(s)", nullptr, 0)
                                   : linesAndRoutesText(outcome_.project));
    lines_->showRows({Text::tr("Line"), Text::tr("Out"), Text::tr("Back")}, rows);
    likeNames_->setText(likeNamesText(outcome_.likeNames));
    likeNames_->parentWidget()->setVisible(!outcome_.likeNames.isEmpty());

    const bool isUsable = company.errors.empty() && !rows.isEmpty();
    Problems doubts;
    if (isUsable && company.depots.isEmpty()) {
        doubts.push_back({{},
                          openPlaces_.isEmpty()
                              ? Text::tr("Tick at least one depot.")
                              : Text::tr("To open it as a new project, tick at least one depot.")});
    }
    for (const QString& sentence : std::as_const(outcome_.unreachable)) {
        doubts.push_back({{}, sentence});
    }
    messages_->show(doubts, company.errors, company.remarks);
    add_->setEnabled(isUsable);
    replace_->setEnabled(isUsable && !company.depots.isEmpty());
}

} // namespace homeward::ui
