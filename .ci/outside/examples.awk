# Writes each java fence of some Markdown files as a class in the folder 'into'. Bare statements get a main method.
/^```java/ { inside = 1; imports = ""; body = ""; next }
inside && /^import / { imports = imports $0 "\n"; next }
inside && !/^```/ { body = body $0 "\n"; next }
inside {
    inside = 0
    file = into "/Example" ++count ".java"
    print "import java.nio.file.*; import java.util.*; import org.pitchbench.*;" >file
    print "import org.pitchbench.engine.*; import org.pitchbench.engine.spectrum.*;\n" imports >file
    if (match(body, /class [A-Za-z0-9]+/) && body ~ /static void main/) {
        name = substr(body, RSTART + 6, RLENGTH - 6)
        sub(/public (final )?class/, "class", body)
        print body >file
        body = name ".main(args);"
    }
    print "class Example" count " { public static void main(String[] args) throws Exception {\n" body "} }" >file
    close(file)
}
END { exit count == 0 }
