// The cost of loading libz3, and nothing else.
int main(void) { return 0; }
