#include "formats/xml_walk.h"

#include "text/limits.h"
#include "text/translate.h"

namespace homeward {

XmlWalk::XmlWalk(const QByteArray& xml, QString file) : reader_(xml), file_(std::move(file)) {}

bool XmlWalk::next() {
    if (reader_.atEnd()) {
        return false;
    }
    reader_.readNext();
    if (reader_.isDTD()) {
        throw Refusal({file_}, Text::tr("The file declares XML entities or a document type. The limit is "
                                        "none: spreadsheets have no use for them."));
    }
    if (reader_.hasError()) {
        throw damagedFile(file_);
    }
    depth_ += (reader_.isStartElement() ? 1 : 0) - (reader_.isEndElement() ? 1 : 0);
    if (depth_ > limits::xmlNesting) {
        throw Refusal(
            {file_},
            Text::tr("The file is nested deeper than the limit of %1 levels.").arg(limits::xmlNesting));
    }
    return true;
}

QString XmlWalk::attribute(QStringView name) const {
    for (const QXmlStreamAttribute& attribute : reader_.attributes()) {
        if (attribute.name() == name) {
            return attribute.value().toString();
        }
    }
    return {};
}

QString XmlWalk::content() {
    QString all;
    for (const int depth = depth_; next() && depth_ >= depth;) {
        if (isText()) {
            all += text();
        }
    }
    return all;
}

} // namespace homeward
