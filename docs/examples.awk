# Writes the YAML examples of the gallery or the tutorial into the current folder, as whole design files.
# Gallery: element-HEADING.yaml for each block, after the page's first block. Tutorial: all blocks, in voucher.yaml.
/^### / { name = tolower(substr($0, 5)); gsub(/[^a-z]+/, "-", name) }
/^```yaml/ { inside = 1; if (name != "") printf "%s", head > ("element-" name ".yaml"); next }
/^```/ { inside = 0 }
inside && FILENAME ~ /tutorial/ { print > "voucher.yaml"; next }
inside && name == "" { head = head $0 "\n" }
inside && name != "" { print > ("element-" name ".yaml") }
