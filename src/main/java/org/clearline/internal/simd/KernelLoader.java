package org.clearline.internal.simd;

/** Finds the Vector API's kernels by name, because they are compiled apart and their module may be off. */
final class KernelLoader {
    private KernelLoader() {}

    static Kernels load() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return new PlainKernels();
        }
        try {
            return Class.forName(Kernels.class.getPackageName() + ".VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            // The incubating API differs in this JDK.
            return new PlainKernels();
        }
    }
}
