# Builds the designs on a shared volume in four shards, one for each pod.
apiVersion: batch/v1
kind: Job
metadata:
  name: textcad-build
spec:
  completionMode: Indexed
  completions: 4 # the same as after the slash in --shard
  parallelism: 4
  backoffLimitPerIndex: 0 # a failed design fails again, and must not stop the other shards
  template:
    spec:
      restartPolicy: Never
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
      containers:
        - name: textcadc
          image: textcad # built from the Dockerfile, and pushed to your registry
          args:
            - build
            - designs
            - --shard=$(SHARD)/4
            - --require=proved,constrained
            - --out-dir=out
            - --emit=json,svg
            - --junit=out/junit-$(SHARD).xml
            - --jobs=2
            - --max-memory=1800MB
          env:
            - name: SHARD
              valueFrom:
                fieldRef:
                  fieldPath: metadata.annotations['batch.kubernetes.io/job-completion-index']
          resources:
            limits:
              cpu: "2"
              memory: 4Gi
          volumeMounts:
            - name: designs
              mountPath: /designs
      volumes:
        - name: designs
          persistentVolumeClaim:
            claimName: designs # ReadWriteMany, with the programs in its folder designs/
