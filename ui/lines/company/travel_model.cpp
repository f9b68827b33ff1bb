#include "ui/lines/company/travel_model.h"

#include "import/tables/travel_table.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "text/rule_values.h"
#include "text/time_words.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

namespace homeward::ui {

using Source = TravelTimes::Source;

TravelModel::TravelModel(Project company, QObject* parent)
    : QAbstractTableModel(parent), project_(std::move(company)), places_(placesInUse(project_)),
      times_(travelTimesOf(project_)) {}

void TravelModel::change(const std::function<void(Project&)>& how) {
    how(project_);
    times_ = travelTimesOf(project_);
    Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, rowCount() - 1));
}

int TravelModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(places_.size());
}

const QString& TravelModel::nameAt(int section) const {
    return project_.places[places_.at(section)].name;
}

Limit TravelModel::givenAt(const QModelIndex& index) const {
    const TravelTable& table = project_.travel;
    const auto given = table.find({places_[index.row()], places_[index.column()]});
    return given == table.end() ? Limit() : given->second;
}

QString TravelModel::explain(const QModelIndex& index) const {
    if (!index.isValid() || index.row() == index.column()) {
        return {};
    }
    const QString ends = nameAt(index.row()) + " – " + nameAt(index.column()) + ": ";
    const auto& way = times_.way(places_[index.row()], places_[index.column()]);
    if (!way) {
        return ends + Text::tr("no way is known.");
    }
    const QString time = lengthText(way->time);
    switch (way->source) {
    case Source::Table: return ends + Text::tr("%1, as you gave it.").arg(time);
    case Source::Trip: return ends + Text::tr("%1, as the quickest trip takes.").arg(time);
    case Source::Distance:
        return ends + Text::tr("%1, estimated at 1.4 times the straight distance and 50 km/h.").arg(time);
    case Source::Through: break;
    }
    const Limit given = givenAt(index);
    return ends +
           (way->isEstimate ? Text::tr("%1 by way of %2, in part estimated.") : Text::tr("%1 by way of %2."))
               .arg(time, project_.places[way->through].name) +
           (given ? ' ' + Text::tr("That is quicker than the %1 that you gave.").arg(lengthText(*given))
                  : QString());
}

QVariant TravelModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.row() == index.column()) {
        return role == Qt::BackgroundRole && index.isValid() ? colours().night : QVariant();
    }
    const auto& way = times_.way(places_[index.row()], places_[index.column()]);
    switch (role) {
    case Qt::DisplayRole: return way ? (way->isEstimate ? "≈ " : "") + hoursText(way->time) : "?";
    case Qt::EditRole: return givenAt(index) ? hoursText(*givenAt(index)) : QString();
    case Qt::ToolTipRole: return plainTooltip(explain(index));
    case Qt::TextAlignmentRole: return int{Qt::AlignCenter};
    case Qt::ForegroundRole:
        return !way ? colours().alert : way->isEstimate ? colours().caution : colours().text;
    case Qt::FontRole: {
        QFont font;
        font.setBold(way && way->source == Source::Table);
        return font;
    }
    default: return {};
    }
}

QVariant TravelModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0 || section >= rowCount()) {
        return {};
    }
    if (role == Qt::DisplayRole) {
        return nameAt(section);
    }
    return role == Qt::ToolTipRole ? plainTooltip(nameAt(section))
           : role == Qt::TextAlignmentRole && orientation == Qt::Horizontal
               ? int{Qt::AlignCenter} | Qt::TextWordWrap
               : QVariant();
}

Qt::ItemFlags TravelModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) |
           (index.row() == index.column() ? Qt::NoItemFlags : Qt::ItemIsEditable);
}

bool TravelModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || index.row() == index.column()) {
        return false;
    }
    const QString text = value.toString().trimmed();
    const Limit time = text.isEmpty() ? std::nullopt : parseTravelTime(text);
    if (!text.isEmpty() && !time) {
        Q_EMIT refused(travelTimeError(text));
        return false;
    }
    change(
        [&](Project& project) { setTravelTime(project, nameAt(index.row()), nameAt(index.column()), time); });
    return true;
}

} // namespace homeward::ui
