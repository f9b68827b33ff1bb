#include "ui/common/zone_box.h"

#include "text/problem.h"
#include "text/translate.h"
#include "text/zones.h"

#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>

namespace homeward::ui {

QComboBox* zoneBox(const QString& zone) {
    auto* box = new QComboBox;
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->addItem({});
    for (const QByteArray& id : zoneNames()) {
        if (id.contains('/') || id == "UTC") {
            box->addItem(QString::fromLatin1(id));
        }
    }
    box->completer()->setFilterMode(Qt::MatchContains);
    box->completer()->setCompletionMode(QCompleter::PopupCompletion);
    box->lineEdit()->setPlaceholderText(Text::tr("Same clock"));
    box->setEditText(zone);
    return box;
}

QString zoneError(const QString& zone) {
    return zone.isEmpty() || isKnownZone(zone)
               ? QString()
               : Text::tr("%1 is not a time zone. Choose one from the list.").arg(quoted(zone));
}

} // namespace homeward::ui
