#include "core/io/documents/scenario_file.h"
#include "core/io/files/files.h"
#include "tests/fuzz/fuzzing.h"

#include <QTemporaryDir>

namespace reslot::fuzz {
namespace {

/// A scenario, and beside it the data files that the seeds name.
class ScenarioFolder {
public:
    ScenarioFolder() {
        write("orders.csv", "order,sku,quantity,date,location\n1,A,2,01/02/2024,A-1-1\n2,B,1,13/02/2024,\n");
        write("slots.csv", "sku,location,weight\nA,1-1-L1,2\nB,2-1-R1,3\n");
    }

    QString write(const QString& name, const QByteArray& bytes) const {
        QFile file(folder_.filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
            throw std::runtime_error("The input cannot be written.");
        }
        return file.fileName();
    }

private:
    QTemporaryDir folder_;
};

} // namespace

void readInput(const QByteArray& bytes) {
    static const ScenarioFolder folder;
    // A path must not lead out of the folder. JSON can also spell a slash or a dot as an escape.
    if (!bytes.contains('/') && !bytes.contains('\\') && !bytes.contains("..")) {
        readScenario(folder.write("scenario.json", bytes));
    }
}

} // namespace reslot::fuzz
