#include "project/file/answers_json.h"

#include <QJsonObject>

namespace homeward {

QJsonArray answersJson(const QMap<QString, Answers>& byShape) {
    return jsonList(byShape.keys(), [&](const QString& shape) {
        const Answers answers = byShape[shape];
        return QJsonObject{
            {"shape", shape},
            {"answers", jsonList(answers.keys(), [&](const QString& name) {
                 return QJsonObject{{"name", name}, {"values", QJsonArray::fromStringList(answers[name])}};
             })}};
    });
}

QMap<QString, Answers> readAnswers(const JsonNode& list) {
    QMap<QString, Answers> byShape;
    for (const JsonNode& entry : list.items()) {
        for (const JsonNode& answer : entry["answers"].items()) {
            for (const JsonNode& value : answer["values"].items()) {
                byShape[entry["shape"].text()][answer["name"].text()] << value.text();
            }
        }
    }
    return byShape;
}

} // namespace homeward
