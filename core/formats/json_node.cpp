#include "formats/json_node.h"

#include "text/translate.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace homeward {

JsonNode JsonNode::operator[](const QString& key) const {
    if (!value_.isObject()) {
        refuse();
    }
    return {value_.toObject().value(key), file_, path_.isEmpty() ? key : path_ + '.' + key};
}

std::vector<JsonNode> JsonNode::items() const {
    if (!isMissing() && !value_.isArray()) {
        refuse();
    }
    const QJsonArray array = value_.toArray();
    std::vector<JsonNode> nodes;
    nodes.reserve(array.size());
    for (const auto& item : array) {
        nodes.emplace_back(item, file_, path_ + '[' + QString::number(nodes.size()) + ']');
    }
    return nodes;
}

QString JsonNode::text() const {
    if (!value_.isString()) {
        refuse();
    }
    return value_.toString();
}

bool JsonNode::flag() const {
    if (!isMissing() && !value_.isBool()) {
        refuse();
    }
    return value_.toBool();
}

int JsonNode::integer(int least, int most) const {
    const qint64 number = value_.toInteger(qint64{least} - 1);
    if (number < least || number > most) {
        refuse();
    }
    return static_cast<int>(number);
}

QDate JsonNode::date() const {
    // The ISO reader is far quicker than one with a format, but would also take the date of a moment.
    constexpr qsizetype length = 10;
    const QDate parsed = QDate::fromString(text(), Qt::ISODate);
    if (!parsed.isValid() || text().size() != length) {
        refuse();
    }
    return parsed;
}

void JsonNode::refuse(const QString& why) const {
    throw Refusal({file_}, path_ + ": " + why);
}

void JsonNode::refuse() const {
    if (isMissing()) {
        throw Refusal({file_}, Text::tr("The project is damaged: %1 is missing.").arg(path_));
    }
    const QString json =
        QString::fromUtf8(QJsonDocument(QJsonArray{value_}).toJson(QJsonDocument::Compact)).chopped(1).mid(1);
    throw Refusal(
        {file_},
        Text::tr("The project is damaged: %1 cannot be %2.").arg(path_, quoted(value_.toString(json))));
}

} // namespace homeward
