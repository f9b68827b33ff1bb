#pragma once

#include "text/problem.h"

namespace homeward {

/// Answers in plain words, such as "Alder – Brook; travel time 1:00". `titles` name the roles of columns.
QString answersText(const Answers& answers, const QMap<QString, QString>& titles);

QString rememberedText(const Answers& answers, const QMap<QString, QString>& titles);

} // namespace homeward
