/* The same for C++. */
#include "library.h"

SCRATCH_SUITE(cxx);

#define CHANGES(...)                                                                               \
    static const struct change changes[] = {__VA_ARGS__};                                          \
    check_changes(changes, COUNT(changes), "c++")

Test(cxx, vtables)
{
    CHANGES(
        {"struct W { virtual int a(); };", "struct W { virtual int a(); virtual int b(); };",
         "binary method W::b() is new in the vtable, which derived classes have built in"},
        {"struct W { virtual int a(); virtual int b(); };",
         "struct W { virtual int b(); virtual int a(); };",
         "binary method W::a() moved in the vtable\nbinary method W::b() moved in the vtable"},
        {"class W { virtual int a(); virtual int b(); };", "class W { virtual int a(); };",
         "binary method W::b() is gone from the vtable"},
        {"struct W { virtual ~W(); int a(); };", "struct W { virtual ~W(); virtual int a(); };",
         "binary method W::a() is now virtual"},
        {"struct B { virtual int a(); virtual ~B(); };\nstruct D : B {};",
         "struct B { virtual int a(); virtual ~B(); };\nstruct D : B { int a() override; ~D(); };",
         ""});
}

Test(cxx, classes)
{
    CHANGES(
        {"namespace n { class W { long x; }; }",
         "namespace n { struct W { private: long y; int f(); }; }", ""},
        {"class W { int x; };", "class W { int x, y; };",
         "binary class W grew from 4 to 8 bytes: 'y' was appended"},
        {"struct W { int x; int f(); };", "struct W { protected: int x; int f(); };",
         "source member W.x is now protected\nsource method W::f() is now protected"},
        {"class W { struct A; A *p; };", "class W { struct B; B *p; };", ""},
        {"class W { virtual ~W(); int x; };", "class W { virtual ~W(); int x, y; };",
         "binary class W now uses the padding at its end, where derived classes put their members"},
        {"template <class T> struct V { T a, b; };\nstruct W { V<int> v; };",
         "template <class T> struct V { T b, a; };\nstruct W { V<int> v; };",
         "binary member V<int>.a moved from byte 0 to byte 4\n"
         "binary member V<int>.b moved from byte 4 to byte 0"},
        {"struct W { int f(char *); };", "struct W { int f(const char *) const; };", ""},
        {"struct W { int f(); };", "struct W { static long f(); };",
         "binary method W::f() is now static\n"
         "binary method W::f() returns 'int64_t' in place of 'int'"},
        {"struct P { int x; };\nint f(P);", "struct P { int x; ~P() {} };\nint f(P);",
         "binary class P is now passed by address, since it has a destructor or copy constructor\n"
         "addition method P::~P() is new"},
        {"struct P { int x; };\nint f(P &);", "struct P { int x; ~P() {} };\nint f(P &);",
         "addition method P::~P() is new"},
        {"struct W { enum class E { A, B }; static const int N = 1; };",
         "struct W { enum class E { B }; static const int N = 2; };",
         "binary constant W::N changed from 1 to 2\n"
         "binary enumerator W::E::B changed from 1 to 0\n"
         "source enumerator W::E::A is gone"},
        {"namespace n { constexpr int a = 1, b = a + 1; }",
         "namespace n { constexpr int a = 1, b{3}; }", "binary constant n::b changed from 2 to 3"});
}

Test(cxx, symbols)
{
    CHANGES(
        {"namespace n { int f(int); int f(char); }\n"
         "--\n"
         "int n::f(int) { return 0; } int n::f(char) { return 0; }",
         "namespace n { int f(int); }\n--\nint n::f(int) { return 0; }",
         "binary symbol _ZN1n1fEc (n::f) is no longer exported"},
        {"struct W { W(); friend int g(W &); };\n--\nW::W() {} int g(W &) { return 0; }",
         "struct W { W(); };\n--\nW::W() {}", "binary symbol _Z1gR1W (g) is no longer exported"},
        {"class W { static int h; public: W(); int g() { return h; } };\n--\nW::W() {} int W::h;",
         "struct W { W(); int g() { return 0; } };\n--\nW::W() {}",
         "binary symbol _ZN1W1hE (W::h) is no longer exported"},
        {"int f();\n--\nint f() { return 0; }", "long f();\n--\nlong f() { return 0; }",
         "binary function f returns 'int64_t' in place of 'int'"},
        {"class W { void p(); public: void f(); };\n--\nvoid W::p() {} void W::f() {}",
         "class W { public: void f(); };\n--\nvoid W::f() {}", ""},
        {"class W { void p(); public: void f(); void g() { p(); } };\n"
         "--\n"
         "void W::p() {} void W::f() {}",
         "class W { public: void f(); void g() {} };\n--\nvoid W::f() {}",
         "binary symbol _ZN1W1pEv (W::p) is no longer exported"},
        {"struct W { W(); };\n"
         "bool operator==(W, W);\n"
         "--\n"
         "W::W() {} bool operator==(W, W) { return true; }",
         "struct W { W(); };\n--\nW::W() {}",
         "binary symbol _Zeq1WS_ (operator) is no longer exported"},
        {"#include <string>\n"
         "template <class T> T t(T a) { return a; }\n"
         "std::string f();\n"
         "--\n"
         "std::string f() { return {}; }",
         "#include <string>\ntemplate <class T> T t(T a) { return a; }\nstd::string f();\n--\n"
         "#include <map>\nstd::string f() { return std::map<int, std::string>()[t(1)]; }",
         ""});
}
