#pragma once

#include "formats/json_node.h"
#include "text/problem.h"

namespace homeward {

QJsonArray answersJson(const QMap<QString, Answers>& byShape);
QMap<QString, Answers> readAnswers(const JsonNode& list);

} // namespace homeward
